interface Window {
  transprop: { sweep(request: unknown, sweep: unknown): Record<string, Float64Array> };
  transpropLoader: {
    /** `wasm` is the module's address, or its bytes. */
    load(importGlue: () => Promise<{ default(options: object): unknown }>, wasm: string | Promise<ArrayBuffer>): void;
    started(): void;
    failed(detail: string): void;
  };
  /** The benchmark's own instruments. */
  drawn: number;
  started: number;
  memory: WebAssembly.Memory;
}
