;; The ictus network's sums, with SIMD. network.ts lays out the memory, and has the same in plain code.
;;
;;   0     the rows to add, as 32-bit numbers
;;   256   the scores, as 32-bit numbers
;;   512   a row for each score: what one step of each hidden unit adds to it
;;   1024  the rows
;;
;; A row is 32 numbers of 16 bits, which is four vectors.
(module
  (import "network" "memory" (memory 1))

  ;; Adds $count rows, at least one, rectifies the sums, and writes $scores scores.
  (func (export "fire") (param $count i32) (param $scores i32)
    (local $at i32) (local $row i32)
    (local $a v128) (local $b v128) (local $c v128) (local $d v128) (local $dot v128)
    (loop $rows
      (local.set $row (i32.shl (i32.load (local.get $at)) (i32.const 6)))
      (local.set $a (i16x8.add (local.get $a) (v128.load offset=1024 (local.get $row))))
      (local.set $b (i16x8.add (local.get $b) (v128.load offset=1040 (local.get $row))))
      (local.set $c (i16x8.add (local.get $c) (v128.load offset=1056 (local.get $row))))
      (local.set $d (i16x8.add (local.get $d) (v128.load offset=1072 (local.get $row))))
      (local.set $at (i32.add (local.get $at) (i32.const 4)))
      (br_if $rows (local.tee $count (i32.sub (local.get $count) (i32.const 1)))))

    (local.set $a (i16x8.max_s (local.get $a) (v128.const i32x4 0 0 0 0)))
    (local.set $b (i16x8.max_s (local.get $b) (v128.const i32x4 0 0 0 0)))
    (local.set $c (i16x8.max_s (local.get $c) (v128.const i32x4 0 0 0 0)))
    (local.set $d (i16x8.max_s (local.get $d) (v128.const i32x4 0 0 0 0)))

    (loop $outputs
      (local.set $scores (i32.sub (local.get $scores) (i32.const 1)))
      (local.set $row (i32.shl (local.get $scores) (i32.const 6)))
      (local.set $dot
        (i32x4.add
          (i32x4.add
            (i32x4.dot_i16x8_s (local.get $a) (v128.load offset=512 (local.get $row)))
            (i32x4.dot_i16x8_s (local.get $b) (v128.load offset=528 (local.get $row))))
          (i32x4.add
            (i32x4.dot_i16x8_s (local.get $c) (v128.load offset=544 (local.get $row)))
            (i32x4.dot_i16x8_s (local.get $d) (v128.load offset=560 (local.get $row))))))
      (i32.store offset=256 (i32.shl (local.get $scores) (i32.const 2))
        (i32.add
          (i32.add (i32x4.extract_lane 0 (local.get $dot)) (i32x4.extract_lane 1 (local.get $dot)))
          (i32.add (i32x4.extract_lane 2 (local.get $dot)) (i32x4.extract_lane 3 (local.get $dot)))))
      (br_if $outputs (local.get $scores)))))
