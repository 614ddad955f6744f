package site

import (
	"bytes"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"sudokusat/app"
	"sudokusat/internal/host"
)

// page is index.html: the first screen, prerendered, and the way to the rest.
func page(folder string) []byte {
	meta := func(name, content string, more ...g.Node) g.Node {
		return h.Meta(h.Name(name), h.Content(content), g.Group(more))
	}
	var html bytes.Buffer
	_ = h.Doctype(h.HTML(h.Lang("en"), // writing to memory cannot fail
		h.Head(
			h.Meta(h.Charset("utf-8")),
			h.Meta(g.Attr("http-equiv", "Content-Security-Policy"), h.Content(host.Policy)),
			meta("viewport", "width=device-width, initial-scale=1"),
			h.TitleEl(g.Text("Sudoku SAT Lab")),
			meta("description", "See a Sudoku become a SAT problem and get solved, in your browser and offline."),
			meta("theme-color", "#f8f7f4", g.Attr("media", "(prefers-color-scheme: light)")),
			meta("theme-color", "#14171c", g.Attr("media", "(prefers-color-scheme: dark)")),
			h.Link(h.Rel("icon"), h.Href("icon-192.png")),
			h.Link(h.Rel("apple-touch-icon"), h.Href("icon-192.png")),
			h.Link(h.Rel("manifest"), h.Href("manifest.webmanifest")),
			h.Script(h.Type("module"), h.Async(), h.Src(folder+"download.js")),
			h.Link(h.Rel("stylesheet"), h.Href(folder+"app.css")),
			h.Script(h.Type("module"), h.Src(folder+"loader.js")),
			// rescue.js takes these links for the list of what the page needs.
			g.Map([]string{"loader.js", "download.js", "wasm_exec.js", "patch.js", "zoom.js", "releases.js", "worker.js"}, func(name string) g.Node {
				return h.Link(h.Rel("modulepreload"), h.Href(folder+name))
			}),
			h.Script(h.Src("rescue.js")),
		),
		h.Body(
			// This shows until a script hides it, since no script can report that none runs.
			h.Div(h.ID("unstarted"), h.Class("failure"), h.Role("alert"),
				h.P(h.Strong(g.Text("This page cannot start: ")), h.Span(g.Text("its scripts did not run. It needs JavaScript to be on, "+
					"and a web server that sends .js files with the media (MIME) type text/javascript. It does not work from file://."))),
				h.Button(h.Type("button"), g.Attr("hidden"), g.Text("Try again")),
			),
			h.Div(h.ID("failure"), h.Class("failure"), h.Role("alert"), g.Attr("hidden"),
				h.P(g.Text("The solver could not be loaded, or has stopped ("), h.Code(), g.Text("). Your puzzle is kept. ")),
				h.Button(h.Type("button"), g.Text("Try again")),
			),
			g.Raw(app.FirstScreen()),
		),
	)).Render(&html)
	return html.Bytes()
}
