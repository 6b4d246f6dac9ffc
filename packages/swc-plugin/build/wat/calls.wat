;; What the engine imports. `host_call` is the `native` function of `src/host.ts`.

(import "env" "__get_transform_context" (func $getContext (param i32 i32) (result i32)))
(import "env" "__lookup_char_pos_source_map_proxy" (func $locate (param i32 i32 i32) (result i32)))
(import "env" "__span_to_source_proxy" (func $source (param i32 i32 i32) (result i32)))
(import "env" "__emit_diagnostics" (func $emitDiagnostic (param i32 i32)))
(import "env" "__move_leading_comments_proxy" (func $moveLeadingComments (param i32 i32)))
(import "wasi_snapshot_preview1" "fd_write" (func $write (param i32 i32 i32 i32) (result i32)))
(import "engine" "malloc" (func $malloc (param i32) (result i32)))
(import "engine" "qjs_get_context_ptr" (func $context (result i32)))
(import "engine" "qjs_get_undefined" (func $undefined (result i32)))
(import "engine" "qjs_new_number" (func $newNumber (param f64) (result i32)))
(import "engine" "qjs_get_float64" (func $getNumber (param i32) (result f64)))
(import "engine" "qjs_new_string" (func $newString (param i32 i32) (result i32)))
(import "engine" "qjs_get_string_len" (func $getString (param i32 i32) (result i32)))
(import "engine" "qjs_get_array_buffer" (func $getBuffer (param i32 i32) (result i32)))
(import "engine" "JS_NewArrayBuffer" (func $newBuffer (param i32 i32 i32 i32 i32 i32 i32) (result i64)))

(func $toValue (param $number i32) (result i32)
  (call $newNumber (f64.convert_i32_u (local.get $number))))

(func $argument (param $arguments i32) (param $place i32) (result i32)
  (i32.load (i32.add (local.get $arguments) (i32.shl (local.get $place) (i32.const 2)))))

(func $number (param $arguments i32) (param $place i32) (result i32)
  (i32.trunc_f64_u (call $getNumber (call $argument (local.get $arguments) (local.get $place)))))

;; SWC answers with whether it has written an address and a length to `$REPLY`.
(func $reply (param $answered i32) (result i32)
  (call $toValue (select (global.get $REPLY) (i32.const 0) (local.get $answered))))

;; To standard error, which may take the text in parts.
(func $print (param $string i32)
  (local $at i32) (local $left i32) (local $written i32)
  (local.set $at (call $getString (local.get $string) (global.get $REPLY)))
  (local.set $left (i32.load (global.get $REPLY)))
  (loop $next
    (i32.store offset=4 (global.get $REPLY) (local.get $at))
    (i32.store offset=8 (global.get $REPLY) (local.get $left))
    (if (call $write (i32.const 2) (i32.add (global.get $REPLY) (i32.const 4)) (i32.const 1) (global.get $REPLY))
      (then (return)))
    (if (i32.eqz (local.tee $written (i32.load (global.get $REPLY)))) (then (return)))
    (local.set $at (i32.add (local.get $at) (local.get $written)))
    (br_if $next (local.tee $left (i32.sub (local.get $left) (local.get $written))))))

(func (export "host_call")
  (param $name i32) (param $nameLength i32) (param $this i32) (param $count i32) (param $in i32) (result i32)
  (local $value i32)
  (block $print
    (block $moveComments
      (block $report
        (block $source
          (block $locate
            (block $filename
              (block $config
                (block $index
                  (block $find
                    (block $text
                      (block $view
                        (br_table {{CALL.labels}} (call $number (local.get $in) (i32.const 0))))
                      (i64.store (local.tee $value (call $malloc (i32.const 8)))
                        (call $newBuffer (call $context)
                          (call $number (local.get $in) (i32.const 1)) (call $number (local.get $in) (i32.const 2))
                          (i32.const 0) (i32.const 0) (i32.const 0) (i32.const 0)))
                      (return (local.get $value)))
                    (return
                      (call $newString
                        (call $number (local.get $in) (i32.const 1)) (call $number (local.get $in) (i32.const 2)))))
                  (return
                    (call $toValue
                      (call $find
                        (call $getString (call $argument (local.get $in) (i32.const 1)) (global.get $REPLY))
                        (i32.load (global.get $REPLY))
                        (call $number (local.get $in) (i32.const 2)) (call $number (local.get $in) (i32.const 3))))))
                (return
                  (call $toValue
                    (call $index
                      (call $getBuffer (call $argument (local.get $in) (i32.const 1)) (global.get $REPLY))
                      (call $number (local.get $in) (i32.const 2)) (call $number (local.get $in) (i32.const 3))))))
              (return (call $reply (call $getConfig (global.get $REPLY)))))
            (return (call $reply (call $getContext (i32.const 1 (; the file's name ;)) (global.get $REPLY)))))
          (return
            (call $reply (call $locate (call $number (local.get $in) (i32.const 1)) (i32.const 0) (global.get $REPLY)))))
        (return
          (call $reply
            (call $source
              (call $number (local.get $in) (i32.const 1)) (call $number (local.get $in) (i32.const 2))
              (global.get $REPLY)))))
      (call $emitDiagnostic (call $expand (call $argument (local.get $in) (i32.const 1))) (global.get $expanded))
      (return (call $undefined)))
    (if (global.get $hasComments)
      (then
        (call $moveLeadingComments
          (call $number (local.get $in) (i32.const 1)) (call $number (local.get $in) (i32.const 2)))))
    (return (call $undefined)))
  (call $print (call $argument (local.get $in) (i32.const 1)))
  (call $undefined))

;; The JavaScript has no dates, promises or modules.
(func (export "host_get_timezone_offset") (param i32 i32) (result i32) (unreachable))
(func (export "host_interrupt") (result i32) (unreachable))
(func (export "host_promise_rejection") (param i32 i32 i32) (unreachable))
(func (export "host_module_normalize") (param i32 i32) (result i32) (unreachable))
(func (export "host_module_load") (param i32 i32) (result i32) (unreachable))
