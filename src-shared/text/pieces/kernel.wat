;; Cuts UTF-8 into pieces, runs of chosen bytes, and numbers the distinct ones. Each import but slotBits is an
;; address in the memory, which piece-table.ts lays out.
;; After a change, run `npm run build:kernel`.
(module
  (import "table" "memory" (memory 1))
  ;; 16 bytes, one for each low half of an ASCII code, with a bit for each high half: set if the code is in pieces.
  (import "table" "classes" (global $classes i32))
  ;; 32 bytes of ones, then 32 of zeros.
  (import "table" "masks" (global $masks i32))
  ;; The text, followed by at least 64 zeros.
  (import "table" "text" (global $text i32))
  ;; Each piece's start and end, as offsets in the text.
  (import "table" "bounds" (global $bounds i32))
  ;; Each piece's id, or 0 for one of more than 31 bytes.
  (import "table" "ids" (global $ids i32))
  ;; By id, the piece, filled with zeros to 32 bytes.
  (import "table" "keys" (global $keys i32))
  ;; Open addressing: 2 ** slotBits ids, with 0 for an empty slot.
  (import "table" "slots" (global $slots i32))
  (import "table" "slotBits" (global $slotBits i32))
  ;; Each piece's own 32 bytes, filled with zeros, or all zeros if it is too long.
  (import "table" "copies" (global $copies i32))
  ;; The highest id so far.
  (import "table" "size" (global $size i32))

  ;; Fills `bounds` and `ids` for `length` bytes of text, and returns the number of pieces.
  (func (export "cut") (param $length i32) (result i32)
    (local $count i32) (local $end i32)
    (local.set $count (call $findBounds (local.get $length)))
    (if (local.get $count)
      (then
        (local.set $end (i32.add (global.get $ids) (i32.shl (local.get $count) (i32.const 2))))
        (call $hash (local.get $end))
        (call $fetch (local.get $end))
        (call $number (local.get $end))))
    (local.get $count))

  ;; A word's length cannot be foreseen, so the bounds are read off a mask of 64 bytes, eight at a time, wanted or not.
  (func $findBounds (param $length i32) (result i32)
    (local $at i32) (local $part i32) (local $out i32) (local $next i32)
    (local $inside i64) (local $edges i64) (local $carry i64)
    (local $bytes v128) (local $classes v128)
    (local.set $classes (v128.load (global.get $classes)))
    (local.set $out (global.get $bounds))
    (loop $blocks
      (local.set $inside (i64.const 0))
      (local.set $part (i32.const 0))
      (loop $parts
        (local.set $bytes (v128.load (i32.add (global.get $text) (i32.add (local.get $at) (local.get $part)))))
        ;; The high bit of each byte that is in the class, or is not ASCII.
        (v128.and
          (i8x16.swizzle (local.get $classes) (v128.and (local.get $bytes) (i8x16.splat (i32.const 15))))
          (i8x16.swizzle (v128.const i8x16 1 2 4 8 16 32 64 128 0 0 0 0 0 0 0 0)
            (i8x16.shr_u (local.get $bytes) (i32.const 4))))
        (i8x16.add_sat_u (i8x16.splat (i32.const 127)))
        (v128.or (local.get $bytes))
        (i64.extend_i32_u (i8x16.bitmask))
        (i64.shl (i64.extend_i32_u (local.get $part)))
        (local.set $inside (i64.or (local.get $inside)))
        (br_if $parts (i32.lt_u (local.tee $part (i32.add (local.get $part) (i32.const 16))) (i32.const 64))))

      (local.set $edges
        (i64.xor (local.get $inside) (i64.or (i64.shl (local.get $inside) (i64.const 1)) (local.get $carry))))
      (local.set $carry (i64.shr_u (local.get $inside) (i64.const 63)))
      (local.set $next (i32.add (local.get $out) (i32.shl (i32.wrap_i64 (i64.popcnt (local.get $edges))) (i32.const 2))))
      (loop $eights
        (i32.store offset=0 (local.get $out) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $edges)))))
        (local.set $edges (i64.and (local.get $edges) (i64.sub (local.get $edges) (i64.const 1))))
        (i32.store offset=4 (local.get $out) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $edges)))))
        (local.set $edges (i64.and (local.get $edges) (i64.sub (local.get $edges) (i64.const 1))))
        (i32.store offset=8 (local.get $out) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $edges)))))
        (local.set $edges (i64.and (local.get $edges) (i64.sub (local.get $edges) (i64.const 1))))
        (i32.store offset=12 (local.get $out) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $edges)))))
        (local.set $edges (i64.and (local.get $edges) (i64.sub (local.get $edges) (i64.const 1))))
        (i32.store offset=16 (local.get $out) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $edges)))))
        (local.set $edges (i64.and (local.get $edges) (i64.sub (local.get $edges) (i64.const 1))))
        (i32.store offset=20 (local.get $out) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $edges)))))
        (local.set $edges (i64.and (local.get $edges) (i64.sub (local.get $edges) (i64.const 1))))
        (i32.store offset=24 (local.get $out) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $edges)))))
        (local.set $edges (i64.and (local.get $edges) (i64.sub (local.get $edges) (i64.const 1))))
        (i32.store offset=28 (local.get $out) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $edges)))))
        (local.set $edges (i64.and (local.get $edges) (i64.sub (local.get $edges) (i64.const 1))))
        (br_if $eights (i32.lt_u (local.tee $out (i32.add (local.get $out) (i32.const 32))) (local.get $next))))
      (local.set $out (local.get $next))
      (br_if $blocks (i32.le_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $length))))
    (i32.shr_u (i32.sub (local.get $out) (global.get $bounds)) (i32.const 3)))

  ;; Fills `copies`, and leaves each piece's first slot in `ids`, up to `end`.
  (func $hash (param $end i32)
    (local $bound i32) (local $copy i32) (local $out i32) (local $start i32) (local $length i32) (local $mask i32)
    (local $text i32) (local $masks i32) (local $shift i64) (local $head v128) (local $tail v128) (local $both v128)
    (local.set $bound (global.get $bounds))
    (local.set $copy (global.get $copies))
    (local.set $out (global.get $ids))
    (local.set $text (global.get $text))
    (local.set $masks (i32.add (global.get $masks) (i32.const 32)))
    (local.set $shift (i64.extend_i32_u (i32.sub (i32.const 64) (global.get $slotBits))))
    (loop $pieces
      (local.set $length (i32.sub (i32.load offset=4 (local.get $bound)) (local.tee $start (i32.load (local.get $bound)))))
      (local.set $start (i32.add (local.get $text) (local.get $start)))
      (local.set $mask
        (i32.sub (local.get $masks) (select (i32.const 0) (local.get $length) (i32.gt_u (local.get $length) (i32.const 31)))))
      (v128.store (local.get $copy)
        (local.tee $head (v128.and (v128.load (local.get $start)) (v128.load (local.get $mask)))))
      (v128.store offset=16 (local.get $copy)
        (local.tee $tail (v128.and (v128.load offset=16 (local.get $start)) (v128.load offset=16 (local.get $mask)))))
      (local.set $both (i64x2.add (i64x2.add (local.get $head) (local.get $tail)) (i64x2.shl (local.get $tail) (i32.const 11))))
      (local.get $out)
      (i64.mul (i64x2.extract_lane 1 (local.get $both)) (i64.const 0xc2b2ae3d27d4eb4f))
      (i64.xor (i64x2.extract_lane 0 (local.get $both)))
      (i64.mul (i64.const 0x9e3779b97f4a7c15))
      (i32.store (i32.wrap_i64 (i64.shr_u (local.get $shift))))
      (local.set $bound (i32.add (local.get $bound) (i32.const 8)))
      (local.set $copy (i32.add (local.get $copy) (i32.const 32)))
      (br_if $pieces (i32.lt_u (local.tee $out (i32.add (local.get $out) (i32.const 4))) (local.get $end)))))

  ;; Most of the time would go in waiting for memory. Here the processor waits for many slots and keys at once.
  (func $fetch (param $end i32)
    (local $at i32) (local $slots i32) (local $keys i32) (local $sum i32)
    (local.set $at (global.get $ids))
    (local.set $slots (global.get $slots))
    (local.set $keys (global.get $keys))
    (loop $pieces
      (i32.load (i32.add (local.get $slots) (i32.shl (i32.load (local.get $at)) (i32.const 2))))
      (i32.load (i32.add (i32.shl (i32.const 5)) (local.get $keys)))
      (local.set $sum (i32.add (local.get $sum)))
      (br_if $pieces (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (local.get $end))))
    ;; Or the loads would be optimised away.
    (i32.store (local.get $end) (local.get $sum)))

  ;; Turns each first slot in `ids` into an id, a new one if need be.
  (func $number (param $end i32)
    (local $copy i32) (local $out i32) (local $slots i32) (local $keys i32) (local $wrap i32)
    (local $slot i32) (local $id i32) (local $key i32) (local $head v128) (local $tail v128)
    (local.set $copy (global.get $copies))
    (local.set $out (global.get $ids))
    (local.set $slots (global.get $slots))
    (local.set $keys (global.get $keys))
    (local.set $wrap (i32.sub (i32.shl (i32.const 1) (global.get $slotBits)) (i32.const 1)))
    (loop $pieces
      (local.set $head (v128.load (local.get $copy)))
      (local.set $tail (v128.load offset=16 (local.get $copy)))
      (local.set $slot (i32.load (local.get $out)))
      (block $numbered
        (loop $probes
          (local.set $id (i32.load (i32.add (local.get $slots) (i32.shl (local.get $slot) (i32.const 2)))))
          (local.set $key (i32.add (local.get $keys) (i32.shl (local.get $id) (i32.const 5))))
          ;; The key of id 0 is all zeros, so a piece that is too long matches the first empty slot.
          (v128.xor (local.get $head) (v128.load (local.get $key)))
          (v128.or (v128.xor (local.get $tail) (v128.load offset=16 (local.get $key))))
          (br_if $numbered (i32.eqz (v128.any_true)))
          (local.set $slot (i32.and (i32.add (local.get $slot) (i32.const 1)) (local.get $wrap)))
          (br_if $probes (local.get $id)))
        (i32.store (global.get $size) (local.tee $id (i32.add (i32.load (global.get $size)) (i32.const 1))))
        (local.set $slot (i32.and (i32.sub (local.get $slot) (i32.const 1)) (local.get $wrap)))
        (i32.store (i32.add (local.get $slots) (i32.shl (local.get $slot) (i32.const 2))) (local.get $id))
        (local.set $key (i32.add (local.get $keys) (i32.shl (local.get $id) (i32.const 5))))
        (v128.store (local.get $key) (local.get $head))
        (v128.store offset=16 (local.get $key) (local.get $tail)))
      (i32.store (local.get $out) (local.get $id))
      (local.set $copy (i32.add (local.get $copy) (i32.const 32)))
      (br_if $pieces (i32.lt_u (local.tee $out (i32.add (local.get $out) (i32.const 4))) (local.get $end))))))
