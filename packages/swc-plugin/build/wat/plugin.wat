;; SWC's interface. An instance is made for each file, so nothing is ever freed, and the engine's
;; memory is copied in only for a file that may use us.

(import "env" "__set_transform_result" (func $setResult (param i32 i32)))
(import "env" "__set_transform_plugin_core_pkg_diagnostics" (func $setHandshake (param i32 i32)))
(import "env" "__get_transform_plugin_config" (func $getConfig (param i32) (result i32)))
(import "engine" "memory" (memory 0))
(import "engine" "memcmp" (func $compare (param i32 i32 i32) (result i32)))
(import "engine" "qjs_call" (func $call (param i32 i32 i32 i32) (result i32)))
(import "engine" "qjs_is_string" (func $isString (param i32) (result i32)))
(import "engine" "qjs_is_undefined" (func $isUndefined (param i32) (result i32)))

;; The engine's stack is the first megabyte, and it may use only the top of it. Below that are our
;; own few words, and room for the AST of most files.
(global $REPLY i32 (i32.const 64))
(global $ARGUMENTS i32 (i32.const 96))
(global $CONSTANTS i32 (i32.const 128))
(global $ROOM_END i32 (i32.const {{LIMIT.room}}))
(global $room (mut i32) (i32.const 256))

(global $input (mut i32) (i32.const 0))
(global $hasComments (mut i32) (i32.const 0))

(data $handshake "{{TEXT.handshake}}")
(data $package "{{TEXT.package}}")
(data $sourcesOption "{{TEXT.sourcesOption}}")

;; The end of memory, from where `$reserve` can extend a block until the engine next runs.
(func $top (result i32)
  (call $reserve (i32.const {{SNAPSHOT.end}}))
  (i32.shl (memory.size) (i32.const 16)))

(func $reserve (param $end i32)
  (local $missing i32)
  (local.set $missing
    (i32.sub (i32.shr_u (i32.add (local.get $end) (i32.const 0xffff)) (i32.const 16)) (memory.size)))
  (if (i32.gt_s (local.get $missing) (i32.const 0))
    (then (if (i32.lt_s (memory.grow (local.get $missing)) (i32.const 0)) (then (unreachable))))))

;; Not `malloc`, which does not work before the engine's memory is there.
(func (export "__alloc") (param $size i32) (result i32)
  (local $block i32)
  (if (i32.le_u (local.get $size) (i32.sub (global.get $ROOM_END) (global.get $room)))
    (then
      (local.set $block (global.get $room))
      (global.set $room (i32.add (local.get $block) (local.get $size))))
    (else
      (local.set $block (call $top))
      (call $reserve (i32.add (local.get $block) (local.get $size)))))
  (local.get $block))

(func (export "__free") (param i32 i32) (result i32)
  (i32.const 0))

(func (export "__get_transform_plugin_core_pkg_diag") (result i32)
  (memory.init $handshake (global.get $CONSTANTS) (i32.const 0) (i32.const {{LENGTH.handshake}}))
  (call $setHandshake (global.get $CONSTANTS) (i32.const {{LENGTH.handshake}}))
  (i32.const 0))

;; The address of the needle, or 0. It looks for the first and the last byte, at eight places at once.
(func $find (param $needle i32) (param $length i32) (param $at i32) (param $end i32) (result i32)
  (local $last i32) (local $firsts i64) (local $lasts i64) (local $differs i64)
  (local.set $last (i32.sub (local.get $length) (i32.const 1)))
  (local.set $end (i32.sub (local.get $end) (local.get $last)))
  (local.set $firsts (i64.mul (i64.load8_u (local.get $needle)) (i64.const 0x0101010101010101)))
  (local.set $lasts
    (i64.mul (i64.load8_u (i32.add (local.get $needle) (local.get $last))) (i64.const 0x0101010101010101)))
  (loop $next
    (if (i32.ge_s (i32.sub (local.get $end) (local.get $at)) (i32.const 8))
      (then
        (local.set $differs
          (i64.or
            (i64.xor (i64.load (local.get $at)) (local.get $firsts))
            (i64.xor (i64.load (i32.add (local.get $at) (local.get $last))) (local.get $lasts))))
        ;; The top bit of its lowest byte that is zero.
        (local.set $differs
          (i64.and
            (i64.and (i64.sub (local.get $differs) (i64.const 0x0101010101010101)) (i64.const 0x8080808080808080))
            (i64.xor (local.get $differs) (i64.const -1))))
        (if (i64.eqz (local.get $differs))
          (then (local.set $at (i32.add (local.get $at) (i32.const 8))) (br $next)))
        (local.set $at
          (i32.add (local.get $at) (i32.shr_u (i32.wrap_i64 (i64.ctz (local.get $differs))) (i32.const 3))))))
    (if (i32.le_s (i32.sub (local.get $end) (local.get $at)) (i32.const 0)) (then (return (i32.const 0))))
    (if (i32.eqz (call $compare (local.get $at) (local.get $needle) (local.get $length)))
      (then (return (local.get $at))))
    (local.set $at (i32.add (local.get $at) (i32.const 1)))
    (br $next))
  (unreachable))

;; Whether the options are anything but `{}` or plain `importSources` that the AST does not spell.
(func $optionsNeedEngine (param $ast i32) (param $astEnd i32) (result i32)
  (local $at i32) (local $end i32) (local $name i32) (local $byte i32)
  (if (i32.eqz (call $getConfig (global.get $REPLY))) (then (return (i32.const 0))))
  (global.set $at (i32.load (global.get $REPLY)))
  (local.set $end (call $head))
  (local.set $at (global.get $at))
  (local.set $end (i32.add (local.get $at) (local.get $end)))
  (if (i32.eq (i32.load16_u (local.get $at)) (i32.const 0x7d7b (; {} ;)))
    (then (return (i32.const 0))))
  (memory.init $sourcesOption (global.get $CONSTANTS) (i32.const 0) (i32.const {{LENGTH.sourcesOption}}))
  (if (call $compare (local.get $at) (global.get $CONSTANTS) (i32.const {{LENGTH.sourcesOption}}))
    (then (return (i32.const 1))))
  (local.set $at (i32.add (local.get $at) (i32.const {{LENGTH.sourcesOption}})))
  ;; Up to the closing `]}`.
  (local.set $end (i32.sub (local.get $end) (i32.const 2)))
  (loop $next
    (if (i32.ge_u (local.get $at) (local.get $end)) (then (return (i32.const 0))))
    (local.set $byte (i32.load8_u (local.get $at)))
    (if (i32.eq (local.get $byte) (i32.const 0x22 (; " ;)))
      (then
        (if (local.get $name)
          (then
            (if (i32.eq (local.get $name) (local.get $at)) (then (return (i32.const 1))))
            (if (call $find (local.get $name) (i32.sub (local.get $at) (local.get $name))
                  (local.get $ast) (local.get $astEnd))
              (then (return (i32.const 1))))
            (local.set $name (i32.const 0)))
          (else (local.set $name (i32.add (local.get $at) (i32.const 1))))))
      (else
        (if (select
              (i32.eq (local.get $byte) (i32.const 0x5c (; \ ;)))
              (i32.ne (local.get $byte) (i32.const 0x2c (; , ;)))
              (local.get $name))
          (then (return (i32.const 1))))))
    (local.set $at (i32.add (local.get $at) (i32.const 1)))
    (br $next))
  (unreachable))

(func $needsEngine (param $ast i32) (param $end i32) (result i32)
  (memory.init $package (global.get $CONSTANTS) (i32.const 0) (i32.const {{LENGTH.package}}))
  (if (call $find (global.get $CONSTANTS) (i32.const {{LENGTH.package}}) (local.get $ast) (local.get $end))
    (then (return (i32.const 1))))
  (call $optionsNeedEngine (local.get $ast) (local.get $end)))

(func (export "__transform_plugin_process_impl")
  (param $ast i32) (param $length i32) (param $unresolvedMark i32) (param $comments i32) (result i32)
  (local $result i32)
  (if (call $needsEngine (local.get $ast) (i32.add (local.get $ast) (local.get $length)))
    (then
      (global.set $input (local.get $ast))
      (global.set $hasComments (local.get $comments))
      (call $restoreEngine)
      (i32.store (global.get $ARGUMENTS) (call $toValue (local.get $ast)))
      (i32.store offset=4 (global.get $ARGUMENTS) (call $toValue (local.get $length)))
      (local.set $result
        (call $call (i32.const {{SNAPSHOT.main}}) (call $undefined) (i32.const 2) (global.get $ARGUMENTS)))
      (if (call $isString (local.get $result))
        (then (call $setResult (call $expand (local.get $result)) (global.get $expanded))
          (return (i32.const 0))))
      ;; The JavaScript reports its own errors, so this is the engine out of memory.
      (if (i32.eqz (call $isUndefined (local.get $result))) (then (unreachable)))))
  (call $setResult (local.get $ast) (local.get $length))
  (i32.const 0))
