;; Checks CBOR against a layout's grammar (`src/ast/schema.ts`) and notes where each node and field
;; is (`src/ast/tree.ts`). It visits every byte, which in the engine would take far too long.

(global $at (mut i32) (i32.const 0))
(global $major (mut i32) (i32.const 0))
(global $first (mut i32) (i32.const 0))
(global $last (mut i32) (i32.const 0))
(global $grammar (mut i32) (i32.const 0))
(global $status (mut i32) (i32.const 0))
(global $depth (mut i32) (i32.const 0))
(global $count (mut i32) (i32.const 0))
(global $shapes (mut i32) (i32.const 0))
(global $records (mut i32) (i32.const 0))
(global $cells (mut i32) (i32.const 0))
(global $cellsEnd (mut i32) (i32.const 0))
(global $cellsLimit (mut i32) (i32.const 0))

;; Passes an item's head. It sets `$major`, and gives the low half of the head's number.
(func $head (result i32)
  (local $value i32) (local $left i32)
  (local.set $value (i32.load8_u (global.get $at)))
  (global.set $at (i32.add (global.get $at) (i32.const 1)))
  (global.set $major (i32.shr_u (local.get $value) (i32.const 5)))
  (local.set $value (i32.and (local.get $value) (i32.const 31)))
  (if (i32.lt_u (local.get $value) (i32.const 24)) (then (return (local.get $value))))
  (if (i32.gt_u (local.get $value) (i32.const 27)) (then (return (call $mismatch))))
  (local.set $left (i32.shl (i32.const 1) (i32.sub (local.get $value) (i32.const 24))))
  (local.set $value (i32.const 0))
  (loop $next
    (local.set $value (i32.or (i32.shl (local.get $value) (i32.const 8)) (i32.load8_u (global.get $at))))
    (global.set $at (i32.add (global.get $at) (i32.const 1)))
    (br_if $next (local.tee $left (i32.sub (local.get $left) (i32.const 1)))))
  (local.get $value))

(func $mismatch (result i32)
  (global.set $status (i32.const {{INDEXING.mismatch}}))
  (i32.const 0))

(func $expect (param $major i32) (result i32)
  (local $value i32)
  (if (i32.ge_u (global.get $at) (global.get $last)) (then (return (call $mismatch))))
  (local.set $value (call $head))
  (if (i32.ne (global.get $major) (local.get $major)) (then (return (call $mismatch))))
  (local.get $value))

;; A length of more bytes or items than are left is no length.
(func $bounded (param $length i32) (result i32)
  (if (i32.or (i32.gt_u (global.get $at) (global.get $last))
        (i32.gt_u (local.get $length) (i32.sub (global.get $last) (global.get $at))))
    (then (return (call $mismatch))))
  (local.get $length))

(func $skipBytes (param $length i32)
  (global.set $at (i32.add (global.get $at) (call $bounded (local.get $length)))))

(func $skipItem
  (local $pending i32) (local $value i32)
  (local.set $pending (i32.const 1))
  (loop $next
    (if (i32.ge_u (global.get $at) (global.get $last)) (then (drop (call $mismatch)) (return)))
    (local.set $value (call $head))
    (block $passed
      (block $tag
        (block $map
          (block $array
            (block $string
              (br_table $passed $passed $string $string $array $map $tag $passed (global.get $major)))
            (call $skipBytes (local.get $value))
            (br $passed))
          (local.set $pending (i32.add (local.get $pending) (call $bounded (local.get $value))))
          (br $passed))
        (local.set $pending
          (i32.add (local.get $pending) (i32.shl (call $bounded (local.get $value)) (i32.const 1))))
        (br $passed))
      (br $next))
    (br_if $next (local.tee $pending (i32.sub (local.get $pending) (i32.const 1))))))

(func $offset (result i32)
  (i32.sub (global.get $at) (global.get $first)))

;; The address of `$length` new cells.
(func $newCells (param $length i32) (result i32)
  (local $block i32)
  (local.set $block (global.get $cellsEnd))
  (global.set $cellsEnd (i32.add (local.get $block) (i32.shl (local.get $length) (i32.const 2))))
  (if (i32.gt_u (global.get $cellsEnd) (global.get $cellsLimit))
    (then
      (global.set $cellsLimit (i32.add (global.get $cellsEnd) (i32.const 0x100000)))
      (call $reserve (global.get $cellsLimit))))
  (local.get $block))

(func $cellNumber (param $address i32) (result i32)
  (i32.shr_u (i32.sub (local.get $address) (global.get $cells)) (i32.const 2)))

(func $ruleAt (param $address i32) (result i32)
  (i32.add (global.get $grammar) (i32.shl (i32.load16_u (local.get $address)) (i32.const 1))))

;; Passes what a rule describes, and gives the value for its cell: a node's number, the place of a
;; list's cells, a number or a boolean itself, -1 for an empty option, or else the item's offset.
(func $visit (param $rule i32) (param $parent i32) (result i32)
  (local $start i32) (local $value i32)
  (local.set $start (call $offset))
  (loop $again
    (if (global.get $status) (then (return (i32.const 0))))
    (block $node
      (block $choice
        (block $option
          (block $list
            (block $bytes
              (block $text
                (block $span
                  (block $float
                    (block $uint
                      (block $bool
                        (block $any
                          (br_table {{RULE.labels}} (i32.load16_u (local.get $rule))))
                        (call $skipItem)
                        (return (local.get $start)))
                      (local.set $value (i32.sub (call $expect (i32.const 7)) (i32.const 20)))
                      (if (i32.gt_u (local.get $value) (i32.const 1)) (then (return (call $mismatch))))
                      (return (local.get $value)))
                    (return (call $expect (i32.const {{MAJOR.uint}}))))
                  (if (i32.ne (i32.load8_u (global.get $at)) (i32.const 0xfb)) (then (return (call $mismatch))))
                  (call $skipBytes (i32.const 9))
                  (return (local.get $start)))
                (if (i32.ne (call $expect (i32.const {{MAJOR.array}})) (i32.const 2))
                  (then (return (call $mismatch))))
                (drop (call $expect (i32.const {{MAJOR.uint}})))
                (drop (call $expect (i32.const {{MAJOR.uint}})))
                (return (local.get $start)))
              (call $skipBytes (call $expect (i32.const {{MAJOR.text}})))
              (return (local.get $start)))
            (call $skipBytes (call $expect (i32.const {{MAJOR.bytes}})))
            (return (local.get $start)))
          (return (call $visitList (call $ruleAt (i32.add (local.get $rule) (i32.const 2))) (local.get $parent))))
        (local.set $value (call $expect (i32.const {{MAJOR.array}})))
        (if (i32.eqz (local.get $value)) (then (return (i32.const -1))))
        (if (i32.ne (local.get $value) (i32.const 1)) (then (return (call $mismatch))))
        (local.set $rule (call $ruleAt (i32.add (local.get $rule) (i32.const 2))))
        (local.set $start (call $offset))
        (br $again))
      (local.set $value (i32.sub (call $expect (i32.const {{MAJOR.tag}})) (i32.const 1)))
      (if (i32.ge_u (local.get $value) (i32.load16_u offset=2 (local.get $rule)))
        (then (return (call $mismatch))))
      (local.set $rule
        (call $ruleAt (i32.add (local.get $rule) (i32.add (i32.const 4) (i32.shl (local.get $value) (i32.const 1))))))
      (br $again)))
  (call $visitNode (local.get $rule) (local.get $parent) (local.get $start)))

;; A list's cells are its length and its items. All empty lists share the first cell.
(func $visitList (param $rule i32) (param $parent i32) (result i32)
  (local $left i32) (local $list i32) (local $cell i32)
  (local.set $left (call $bounded (call $expect (i32.const {{MAJOR.array}}))))
  (if (i32.eqz (local.get $left)) (then (return (i32.const 0))))
  (local.set $cell (local.tee $list (call $newCells (i32.add (local.get $left) (i32.const 1)))))
  (i32.store (local.get $list) (local.get $left))
  (loop $next
    (i32.store (local.tee $cell (i32.add (local.get $cell) (i32.const 4)))
      (call $visit (local.get $rule) (local.get $parent)))
    (br_if $next (local.tee $left (i32.sub (local.get $left) (i32.const 1)))))
  (call $cellNumber (local.get $list)))

(func $visitNode (param $rule i32) (param $parent i32) (param $outerStart i32) (result i32)
  (local $number i32) (local $left i32) (local $record i32) (local $cell i32)
  (if (i32.ge_u (global.get $depth) (i32.const {{LIMIT.depth}}))
    (then (global.set $status (i32.const {{INDEXING.tooDeep}})) (return (i32.const 0))))
  (local.set $left (i32.load16_u offset=2 (local.get $rule)))
  (local.set $number (global.get $count))
  (global.set $count (i32.add (local.get $number) (i32.const 1)))
  (local.set $record (call $newCells (i32.add (i32.const {{CELL.fields}}) (i32.shl (local.get $left) (i32.const 1)))))
  (i32.store8 (i32.add (global.get $shapes) (local.get $number)) (i32.load16_u offset=4 (local.get $rule)))
  (i32.store (i32.add (global.get $records) (i32.shl (local.get $number) (i32.const 2)))
    (call $cellNumber (local.get $record)))
  (i32.store offset={{BYTE.start}} (local.get $record) (call $offset))
  (i32.store offset={{BYTE.outerStart}} (local.get $record) (local.get $outerStart))
  (i32.store offset={{BYTE.parent}} (local.get $record) (local.get $parent))
  (if (i32.ne (local.get $left) (i32.const 1))
    (then
      (if (i32.ne (call $expect (i32.const {{MAJOR.array}})) (local.get $left))
        (then (return (call $mismatch))))))
  (global.set $depth (i32.add (global.get $depth) (i32.const 1)))
  (local.set $cell (i32.add (local.get $record) (i32.const {{BYTE.fields}})))
  (local.set $rule (i32.add (local.get $rule) (i32.const 6)))
  (loop $next
    (i32.store (local.get $cell) (call $offset))
    (i32.store offset=4 (local.get $cell) (call $visit (call $ruleAt (local.get $rule)) (local.get $number)))
    (local.set $cell (i32.add (local.get $cell) (i32.const 8)))
    (local.set $rule (i32.add (local.get $rule) (i32.const 2)))
    (br_if $next (local.tee $left (i32.sub (local.get $left) (i32.const 1)))))
  (global.set $depth (i32.sub (global.get $depth) (i32.const 1)))
  (i32.store offset={{BYTE.end}} (local.get $record) (call $offset))
  (i32.store offset={{BYTE.after}} (local.get $record) (global.get $count))
  (local.get $number))

;; Gives the address of the six numbers that `index` in `src/host.ts` reads.
(func $index (param $grammar i32) (param $ast i32) (param $length i32) (result i32)
  (local $capacity i32)
  (global.set $grammar (local.get $grammar))
  (global.set $first (local.get $ast))
  (global.set $at (local.get $ast))
  (global.set $last (i32.add (local.get $ast) (local.get $length)))
  (global.set $status (i32.const {{INDEXING.done}}))
  (global.set $depth (i32.const 0))
  (global.set $count (i32.const 0))
  ;; Each node has a byte of its own. Pages that stay untouched cost nothing.
  (local.set $capacity (i32.and (i32.add (local.get $length) (i32.const 8)) (i32.const -4)))
  (global.set $shapes (call $top))
  (global.set $records (i32.add (global.get $shapes) (local.get $capacity)))
  (global.set $cells (i32.add (global.get $records) (i32.shl (local.get $capacity) (i32.const 2))))
  (global.set $cellsEnd (global.get $cells))
  (global.set $cellsLimit (global.get $cells))
  (drop (call $newCells (i32.const 1)))
  (drop (call $visit (call $ruleAt (local.get $grammar)) (i32.const 0)))
  (if (i32.and (i32.eqz (global.get $status)) (i32.ne (global.get $at) (global.get $last)))
    (then (drop (call $mismatch))))
  (i32.store (global.get $REPLY) (global.get $status))
  (i32.store offset=4 (global.get $REPLY) (global.get $count))
  (i32.store offset=8 (global.get $REPLY) (global.get $shapes))
  (i32.store offset=12 (global.get $REPLY) (global.get $records))
  (i32.store offset=16 (global.get $REPLY) (global.get $cells))
  (i32.store offset=20 (global.get $REPLY) (global.get $cellsEnd))
  (global.get $REPLY))
