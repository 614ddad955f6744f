package work

import (
	"context"

	"sudokusat/internal/course/lesson"
)

// JudgeLesson asks for the lesson.Verdict on an answer.
type JudgeLesson struct {
	Lesson int // a position in lesson.All
	Answer string
}

func (r JudgeLesson) run(ctx context.Context, _ *Worker) (any, error) {
	return lesson.All()[r.Lesson].Judge(r.Answer), ctx.Err()
}
