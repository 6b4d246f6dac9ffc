;; Turns a string of the JavaScript's `Bytes` (`src/cbor.ts`) into CBOR.

(import "env" "__span_dummy_with_cmt_proxy" (func $newPosition (result i32)))
(import "env" "__copy_comment_to_host_env" (func $sendComment (param i32 i32)))
(import "env" "__add_leading_comment_proxy" (func $addLeadingComment (param i32)))
(import "engine" "JS_ToCStringLenUTF16" (func $toUnits (param i32 i32 i64) (result i32)))

;; The length of what `$expand` last gave.
(global $expanded (mut i32) (i32.const 0))

;; Writes an empty span, and gives the address after it.
(func $writeSpan (param $to i32) (param $position i32) (result i32)
  (local.set $position
    (i32.or
      (i32.rotr (i32.and (local.get $position) (i32.const 0x00ff00ff)) (i32.const 8))
      (i32.rotl (i32.and (local.get $position) (i32.const 0xff00ff00)) (i32.const 8))))
  (i32.store8 (local.get $to) (i32.const 0x82))
  (i32.store8 offset=1 (local.get $to) (i32.const 0x1a))
  (i32.store offset=2 (local.get $to) (local.get $position))
  (i32.store8 offset=6 (local.get $to) (i32.const 0x1a))
  (i32.store offset=7 (local.get $to) (local.get $position))
  (i32.add (local.get $to) (i32.const 11)))

;; Gives SWC the comment whose units are at `$units`.
(func $addComment (param $units i32) (param $length i32) (param $position i32) (param $scratch i32)
  (local $done i32)
  (call $reserve (i32.add (local.get $scratch) (local.get $length)))
  (loop $next
    (i32.store8 (i32.add (local.get $scratch) (local.get $done))
      (i32.load16_u (i32.add (local.get $units) (i32.shl (local.get $done) (i32.const 1)))))
    (br_if $next (i32.lt_u (local.tee $done (i32.add (local.get $done) (i32.const 1))) (local.get $length))))
  (call $sendComment (local.get $scratch) (local.get $length))
  (call $addLeadingComment (local.get $position)))

(func $expand (param $string i32) (result i32)
  (local $from i32) (local $end i32) (local $start i32) (local $to i32) (local $limit i32)
  (local $unit i32) (local $length i32) (local $commented i32)
  (local.set $from (call $toUnits (call $context) (global.get $REPLY) (i64.load (local.get $string))))
  (if (i32.eqz (local.get $from)) (then (unreachable)))
  (local.set $end (i32.add (local.get $from) (i32.shl (i32.load (global.get $REPLY)) (i32.const 1))))
  (local.set $limit (local.tee $to (local.tee $start (call $top))))
  (loop $next
    (if (i32.ge_u (local.get $to) (local.get $limit))
      (then
        (local.set $limit (i32.add (local.get $to) (i32.const 0x40000)))
        (call $reserve (i32.add (local.get $limit) (i32.const 16)))))
    (local.set $unit (i32.load16_u (local.get $from)))
    (local.set $from (i32.add (local.get $from) (i32.const 2)))
    (block $written
      (if (i32.lt_u (local.get $unit) (i32.const 0x100))
        (then
          (i32.store8 (local.get $to) (local.get $unit))
          (local.set $to (i32.add (local.get $to) (i32.const 1)))
          (br $written)))
      (if (i32.eq (local.get $unit) (i32.const {{ESCAPE.nowhere}}))
        (then
          (local.set $to (call $writeSpan (local.get $to) (local.get $commented)))
          (local.set $commented (i32.const 0))
          (br $written)))
      (if (i32.eq (local.get $unit) (i32.const {{ESCAPE.copy}}))
        (then
          (local.set $length (i32.sub (i32.load offset=4 (local.get $from)) (i32.load (local.get $from))))
          (call $reserve (i32.add (local.get $to) (local.get $length)))
          (memory.copy (local.get $to) (i32.add (global.get $input) (i32.load (local.get $from))) (local.get $length))
          (local.set $to (i32.add (local.get $to) (local.get $length)))
          (local.set $from (i32.add (local.get $from) (i32.const 8)))
          (br $written)))
      (if (i32.ne (local.get $unit) (i32.const {{ESCAPE.comment}})) (then (unreachable)))
      (local.set $length (i32.load (local.get $from)))
      (local.set $from (i32.add (local.get $from) (i32.const 4)))
      (if (global.get $hasComments)
        (then
          (if (i32.eqz (local.get $commented)) (then (local.set $commented (call $newPosition))))
          (call $addComment (local.get $from) (local.get $length) (local.get $commented) (local.get $to))))
      (local.set $from (i32.add (local.get $from) (i32.shl (local.get $length) (i32.const 1)))))
    (br_if $next (i32.lt_u (local.get $from) (local.get $end))))
  (global.set $expanded (i32.sub (local.get $to) (local.get $start)))
  (local.get $start))
