// The builder copies wasm_exec.js from the Go toolchain. It defines this class.
declare global {
  class Go {
    importObject: WebAssembly.Imports;
    run(instance: WebAssembly.Instance): Promise<void>;
  }
}
export {};
