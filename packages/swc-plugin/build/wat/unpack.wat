;; Restores the engine's memory from the format of `build/pack.ts`.

;; Passive, since an active segment would be copied for every file.
(data $snapshot "{{SNAPSHOT.packed}}")

;; Its copies may run up to eight bytes over, which the next step overwrites.
(func $restoreEngine
  (local $from i32) (local $end i32) (local $to i32) (local $fresh i32) (local $repeated i32)
  (local $stop i32) (local $distance i32)
  (local.set $end (i32.add (local.tee $from (call $top)) (i32.const {{SNAPSHOT.packedLength}})))
  (call $reserve (i32.add (local.get $end) (i32.const 8)))
  (memory.init $snapshot (local.get $from) (i32.const 0) (i32.const {{SNAPSHOT.packedLength}}))
  (local.set $to (i32.const {{SNAPSHOT.start}}))
  (loop $step
    (local.set $fresh (i32.shr_u (i32.load8_u (local.get $from)) (i32.const 4)))
    (local.set $repeated (i32.and (i32.load8_u (local.get $from)) (i32.const 15)))
    (local.set $from (i32.add (local.get $from) (i32.const 1)))
    (if (i32.eq (local.get $fresh) (i32.const 15))
      (then
        (local.set $fresh (i32.load (local.get $from)))
        (local.set $from (i32.add (local.get $from) (i32.const 4)))))
    (if (i32.eq (local.get $repeated) (i32.const 15))
      (then
        (local.set $repeated (i32.load (local.get $from)))
        (local.set $from (i32.add (local.get $from) (i32.const 4)))))

    (local.set $stop (i32.add (local.get $to) (local.get $fresh)))
    (local.set $distance (i32.sub (local.get $to) (local.get $from)))
    (loop $copy
      (i64.store (local.get $to) (i64.load (i32.sub (local.get $to) (local.get $distance))))
      (br_if $copy (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $stop))))
    (local.set $to (local.get $stop))
    (if (i32.ge_u (local.tee $from (i32.add (local.get $from) (local.get $fresh))) (local.get $end))
      (then (i64.store (local.get $to) (i64.const 0)) (return)))

    (local.set $stop (i32.add (local.get $to) (i32.add (local.get $repeated) (i32.const {{SNAPSHOT.minMatch}}))))
    (local.set $distance (i32.load16_u (local.get $from)))
    (local.set $from (i32.add (local.get $from) (i32.const 2)))
    (loop $repeat
      (i64.store (local.get $to) (i64.load (i32.sub (local.get $to) (local.get $distance))))
      (br_if $repeat (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $stop))))
    (local.set $to (local.get $stop))
    (br $step)))
