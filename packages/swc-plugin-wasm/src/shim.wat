;; SWC's plugin interface, on top of QuickJS. It is linked under the name "env": the host_* exports fill QuickJS's
;; imports, and the __* imports stay open for SWC.
;;
;; SWC makes a new instance for each file. The engine is never started here: its memory, with the compiler loaded,
;; is the data segment $image, which is only copied in for a file that may hold a component.
(module
  (import "qjs" "memory" (memory 1))
  (import "qjs" "qjs_call" (func $call (param i32 i32 i32 i32) (result i32)))
  (import "qjs" "qjs_get_undefined" (func $undefined (result i32)))
  (import "qjs" "qjs_new_number" (func $newNumber (param f64) (result i32)))
  (import "qjs" "qjs_new_string" (func $newString (param i32 i32) (result i32)))
  (import "qjs" "qjs_new_array_buffer" (func $newBuffer (param i32 i32) (result i32)))
  (import "qjs" "qjs_get_float64" (func $getNumber (param i32) (result f64)))
  (import "qjs" "qjs_get_array_buffer" (func $getBuffer (param i32 i32) (result i32)))
  (import "env" "__set_transform_plugin_core_pkg_diagnostics" (func $greet (param i32 i32)))
  (import "env" "__set_transform_result" (func $setResult (param i32 i32)))
  (import "env" "__emit_diagnostics" (func $diagnose (param i32 i32)))
  (import "env" "__get_transform_plugin_config" (func $config (param i32) (result i32)))
  (import "env" "__get_transform_context" (func $metadata (param i32 i32) (result i32)))
  (import "env" "__mark_fresh_proxy" (func $freshMark (param i32) (result i32)))
  (import "env" "__syntax_context_apply_mark_proxy" (func $applyMark (param i32 i32) (result i32)))
  (import "env" "__span_to_source_proxy" (func $source (param i32 i32 i32) (result i32)))
  (import "env" "__lookup_char_pos_source_map_proxy" (func $position (param i32 i32 i32) (result i32)))
  (import "wasi_snapshot_preview1" "fd_write" (func $write (param i32 i32 i32 i32) (result i32)))

  ;; The low end of the C stack is never reached, and serves as scratch space:
  ;;    0  the image's header: its address, its length, its pages, and the handle of the compiler's entry
  ;;   16  the address and length of a reply, then a count
  ;;   32  the entry's arguments
  ;;   48  whether a result has been set
  (data $image "")
  ;; CBOR: a version, a commit, features and the interface's version.
  (data $greeting "\84\60\60\60\01")

  (func (export "__get_transform_plugin_core_pkg_diag") (result i32)
    (memory.init $greeting (i32.const 32) (i32.const 0) (i32.const 5))
    (call $greet (i32.const 32) (i32.const 5))
    (i32.const 0))

  ;; SWC asks for memory before the engine is there, so it gets whole pages above the image.
  (func (export "__alloc") (param $size i32) (result i32)
    (memory.init $image (i32.const 0) (i32.const 0) (i32.const 16))
    (if (i32.lt_u (memory.size) (i32.load (i32.const 8)))
      (then (drop (memory.grow (i32.sub (i32.load (i32.const 8)) (memory.size))))))
    (i32.shl (memory.grow (i32.add (i32.shr_u (local.get $size) (i32.const 16)) (i32.const 1))) (i32.const 16)))
  (func (export "__free") (param i32 i32) (result i32) (i32.const 0))

  ;; Whether the bytes hold these three, and then no small letter.
  (func $holds (param $at i32) (param $length i32) (param $three i32) (result i32)
    (local $end i32)
    (local.set $end (i32.sub (i32.add (local.get $at) (local.get $length)) (i32.const 3)))
    (loop $next
      (if (i32.lt_u (local.get $at) (local.get $end)) (then
        (if (i32.eq (i32.and (i32.load (local.get $at)) (i32.const 0xffffff)) (local.get $three)) (then
          (if (i32.gt_u (i32.sub (i32.load8_u offset=3 (local.get $at)) (i32.const 97)) (i32.const 25))
            (then (return (i32.const 1))))))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        (br $next))))
    (i32.const 0))

  ;; A file without "use", an element or a fragment has nothing to compile, unless the mode is "all".
  (func $mayHoldReact (param $at i32) (param $length i32) (result i32)
    (if (call $holds (local.get $at) (local.get $length) (i32.const 0x657375)) (then (return (i32.const 1))))
    (if (call $holds (local.get $at) (local.get $length) (i32.const 0x841cd8)) (then (return (i32.const 1))))
    (if (call $holds (local.get $at) (local.get $length) (i32.const 0x841dd8)) (then (return (i32.const 1))))
    (if (i32.eqz (call $config (i32.const 16))) (then (return (i32.const 0))))
    (call $holds (i32.load (i32.const 16)) (i32.load (i32.const 20)) (i32.const 0x6c6c61)))

  (func (export "__transform_plugin_process_impl")
    (param $at i32) (param $length i32) (param $unresolvedMark i32) (param $hasComments i32) (result i32)
    (if (call $mayHoldReact (local.get $at) (local.get $length)) (then
      (memory.init $image (i32.load (i32.const 0)) (i32.const 16) (i32.load (i32.const 4)))
      (i32.store (i32.const 32) (call $number (local.get $at)))
      (i32.store (i32.const 36) (call $number (local.get $length)))
      (i32.store (i32.const 40) (call $number (local.get $unresolvedMark)))
      (drop (call $call (i32.load (i32.const 12)) (call $undefined) (i32.const 3) (i32.const 32)))))
    (if (i32.eqz (i32.load (i32.const 48))) (then (call $setResult (local.get $at) (local.get $length))))
    (i32.const 0))

  (func $number (param $value i32) (result i32) (call $newNumber (f64.convert_i32_u (local.get $value))))
  (func $integer (param $handle i32) (result i32) (i32.trunc_sat_f64_u (call $getNumber (local.get $handle))))
  (func $reply (param $isFound i32) (result i32)
    (call $number (select (i32.load (i32.const 16)) (i32.const 0) (local.get $isFound))))

  ;; callHost(operation, a, b): calls.ts lists the operations in this order.
  (func (export "host_call") (param i32 i32 i32 i32) (param $arguments i32) (result i32)
    (local $operation i32) (local $a i32) (local $b i32)
    (local.set $operation (call $integer (i32.load (local.get $arguments))))
    (local.set $a (if (result i32) (i32.lt_u (local.get $operation) (i32.const 3))
      (then (call $getBuffer (i32.load offset=4 (local.get $arguments)) (i32.const 24)))
      (else (call $integer (i32.load offset=4 (local.get $arguments))))))
    (local.set $b (call $integer (i32.load offset=8 (local.get $arguments))))
    (block $context (block $replyLength (block $position (block $source (block $fact (block $config
    (block $bytes (block $text (block $print (block $diagnose (block $finish
      (br_table $finish $diagnose $print $text $bytes $config $fact $source $position $replyLength $context
        (local.get $operation)))
      (call $setResult (local.get $a) (local.get $b))
      (i32.store (i32.const 48) (i32.const 1))
      (return (call $undefined)))
      (call $diagnose (local.get $a) (local.get $b))
      (return (call $undefined)))
      (i32.store (i32.const 16) (local.get $a))
      (i32.store (i32.const 20) (local.get $b))
      (drop (call $write (i32.const 2) (i32.const 16) (i32.const 1) (i32.const 24)))
      (return (call $undefined)))
      (return (call $newString (local.get $a) (local.get $b))))
      (return (call $newBuffer (local.get $a) (local.get $b))))
      (return (call $reply (call $config (i32.const 16)))))
      (return (call $reply (call $metadata (local.get $a) (i32.const 16)))))
      (return (call $reply (call $source (local.get $a) (local.get $b) (i32.const 16)))))
      (return (call $reply (call $position (local.get $a) (i32.const 0) (i32.const 16)))))
      (return (call $number (i32.load (i32.const 20)))))
    (call $number (call $applyMark (i32.const 0)
      (if (result i32) (local.get $a) (then (local.get $a)) (else (call $freshMark (i32.const 0)))))))

  (func (export "host_get_timezone_offset") (param i32 i32) (result i32) (i32.const 0))
  (func (export "host_interrupt") (result i32) (i32.const 0))
  (func (export "host_promise_rejection") (param i32 i32 i32))
  (func (export "host_module_normalize") (param i32 i32) (result i32) (i32.const 0))
  (func (export "host_module_load") (param i32 i32) (result i32) (i32.const 0)))
