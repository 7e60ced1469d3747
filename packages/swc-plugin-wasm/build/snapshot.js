// Starts the engine in Node, loads the compiler, and takes the memory that this leaves.

// The bits of quickjs-wasi's `Intrinsics` and `CompileFlags`.
const [EVAL, REGEXP, JSON_OBJECT, MAP_SET, TYPED_ARRAYS] = [2, 4, 8, 32, 64];
const STRIP_SOURCE_AND_LINES = 16 | 32;
/** SWC's own stack is small, and its overflow is a trap. Below this limit QuickJS throws a RangeError first. */
const STACK_LIMIT = 160 << 10;

function start(module, intrinsics) {
  const imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module))
    (imports[from] ??= {})[name] = () => {
      throw new Error(`The compiler calls ${name} while it loads.`);
    };
  // With a fixed clock and seed, each build gives the same bytes.
  Object.assign(imports.wasi_snapshot_preview1, { clock_time_get: () => 0, random_get: () => 0 });
  const engine = new WebAssembly.Instance(module, imports).exports;
  const memory = () => Buffer.from(engine.memory.buffer);
  engine._initialize();
  if (engine.qjs_init2(intrinsics) !== 0) throw new Error('QuickJS did not start.');
  return {
    engine,
    memory,
    put(data) {
      const address = engine.malloc(data.length + 1);
      memory().set(Buffer.concat([Buffer.from(data), Buffer.of(0)]), address);
      return address;
    },
    fail() {
      const address = engine.qjs_get_string(engine.qjs_get_exception());
      throw new Error(memory().toString('utf8', address, memory().indexOf(0, address)));
    },
  };
}

/** An engine of its own does this, so that the parser leaves no holes in the image. */
function bytecodeOf(module, code) {
  const { engine, memory, put, fail } = start(module, EVAL | REGEXP);
  const length = engine.malloc(4);
  const address =
    engine.qjs_compile(put(code), code.length, put('automemo'), 0, STRIP_SOURCE_AND_LINES, length) || fail();
  return memory().subarray(address, address + memory().readUInt32LE(length));
}

/** The data segment that shim.wat describes: a header, then all memory above the C stack. */
export function imageOf(wasm, code) {
  const module = new WebAssembly.Module(wasm);
  const bytecode = bytecodeOf(module, code);
  const { engine, memory, put, fail } = start(module, REGEXP | JSON_OBJECT | MAP_SET | TYPED_ARRAYS);
  const global = engine.qjs_get_global();
  engine.qjs_set_prop_string(global, put('callHost'), engine.qjs_new_host_function(put('host'), 4, 3));
  // The bottom of the stack is free, and is no part of the image.
  memory().set(bytecode, 64);
  if (engine.qjs_is_exception(engine.qjs_eval_bytecode(64, bytecode.length))) fail();
  const entry = engine.qjs_get_prop_string(global, put('entry'));
  engine.qjs_run_gc();
  // An instance ends with its file, so cycles need no collecting.
  engine.qjs_set_gc_threshold(256 << 20);
  engine.qjs_set_max_stack_size(STACK_LIMIT);

  const from = engine.__stack_pointer.value;
  const to = memory().findLastIndex(Boolean) + 1;
  const header = Buffer.alloc(16);
  [from, to - from, memory().length >> 16, entry].forEach((word, index) => header.writeUInt32LE(word, 4 * index));
  return Buffer.concat([header, memory().subarray(from, to)]);
}
