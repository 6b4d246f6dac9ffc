;; The least that an SWC plugin can be: it hands the AST back unread.
(module
  (import "env" "__set_transform_result" (func $setResult (param i32 i32)))
  (import "env" "__set_transform_plugin_core_pkg_diagnostics" (func $setHandshake (param i32 i32)))
  (memory (export "memory") 1)
  (func (export "__alloc") (param $size i32) (result i32)
    (i32.shl
      (memory.grow (i32.add (i32.shr_u (local.get $size) (i32.const 16)) (i32.const 1)))
      (i32.const 16)))
  (func (export "__free") (param i32 i32) (result i32)
    (i32.const 0))
  (func (export "__get_transform_plugin_core_pkg_diag") (result i32)
    ;; The CBOR of ["0", "", "", 1].
    (i64.store (i32.const 0) (i64.const 0x016060306184))
    (call $setHandshake (i32.const 0) (i32.const 6))
    (i32.const 0))
  (func (export "__transform_plugin_process_impl") (param $ast i32) (param $length i32) (param i32 i32) (result i32)
    (call $setResult (local.get $ast) (local.get $length))
    (i32.const 0)))
