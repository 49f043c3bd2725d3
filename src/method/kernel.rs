//! The vector operations of the methods, for each instruction set, chosen at run time.
//!
//! This is the only file with `unsafe`: vector loads take raw pointers, and code compiled for
//! AVX2 may be entered only after the processor has been seen to support it.
#![allow(unsafe_code)]

use std::ops::Add;

/// Heights are padded with zeros to a multiple of this.
pub const LANES: usize = 32;

pub type Lanes = [u8; LANES];

/// The whole vectors that `bytes` start with.
#[inline(always)]
pub fn as_lanes(bytes: &[u8]) -> &[Lanes] {
    // SAFETY: an array of bytes has no padding and any alignment, and these lie within `bytes`.
    unsafe { std::slice::from_raw_parts(bytes.as_ptr().cast(), bytes.len() / LANES) }
}

/// Every kernel returns the same numbers.
pub trait Kernel: Copy {
    /// How far `heights` rise above both `floor` and `window`, summed over all lanes.
    fn excess(self, heights: &[Lanes], floor: &[Lanes], window: &[Lanes]) -> u32;

    /// How far `heights` rise above `window`, summed over all lanes. Most of the time goes here.
    fn overhang(self, heights: &[Lanes], window: &[Lanes]) -> u32;

    /// Bit i is set if `left[i] > right[i]`.
    fn greater(self, left: &Lanes, right: &Lanes) -> u32;
}

/// Work that is compiled once for each kernel. `run` must be `#[inline(always)]`.
pub trait Job {
    type Output;

    fn run<K: Kernel>(self, kernel: K) -> Self::Output;
}

/// Runs `job` on the fastest kernel that this processor has.
pub fn dispatch<J: Job>(job: J) -> J::Output {
    #[cfg(target_arch = "x86_64")]
    if let Some(kernel) = avx2::Avx2::detect() {
        return kernel.enter(job);
    }
    #[cfg(target_arch = "aarch64")]
    if let Some(kernel) = neon::Neon::detect() {
        return job.run(kernel);
    }
    job.run(Portable)
}

/// Raises each of `best` to its partner in `other` plus `gain`: one step of a (max, +) convolution.
#[inline]
pub fn raise<T: Copy + Ord + Add<Output = T>>(best: &mut [T], other: &[T], gain: T) {
    struct Raise<'a, T>(&'a mut [T], &'a [T], T);

    impl<T: Copy + Ord + Add<Output = T>> Job for Raise<'_, T> {
        type Output = ();

        #[inline(always)]
        fn run<K: Kernel>(self, _: K) {
            let Self(best, other, gain) = self;
            best.iter_mut().zip(other).for_each(|(best, &other)| *best = (other + gain).max(*best));
        }
    }

    let job = Raise(best, other, gain);
    if other.len() < LANES { job.run(Portable) } else { dispatch(job) }
}

#[derive(Clone, Copy)]
pub struct Portable;

impl Kernel for Portable {
    #[inline(always)]
    fn excess(self, heights: &[Lanes], floor: &[Lanes], window: &[Lanes]) -> u32 {
        let mut sum = 0;
        for ((heights, floor), window) in heights.iter().zip(floor).zip(window) {
            for i in 0..LANES {
                sum += u32::from(heights[i].saturating_sub(floor[i].max(window[i])));
            }
        }
        sum
    }

    #[inline(always)]
    fn overhang(self, heights: &[Lanes], window: &[Lanes]) -> u32 {
        self.excess(heights, window, window)
    }

    #[inline(always)]
    fn greater(self, left: &Lanes, right: &Lanes) -> u32 {
        (0..LANES).fold(0, |mask, i| mask | u32::from(left[i] > right[i]) << i)
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use super::{Job, Kernel, Lanes};

    /// Proof that the processor has the features named in `enter`.
    #[derive(Clone, Copy)]
    pub struct Avx2(());

    impl Avx2 {
        pub fn detect() -> Option<Self> {
            let present = is_x86_feature_detected!("avx2")
                && is_x86_feature_detected!("bmi1")
                && is_x86_feature_detected!("bmi2");
            present.then_some(Self(()))
        }

        pub fn enter<J: Job>(self, job: J) -> J::Output {
            #[target_feature(enable = "avx2,bmi1,bmi2")]
            unsafe fn compiled<J: Job>(kernel: Avx2, job: J) -> J::Output {
                job.run(kernel)
            }
            // SAFETY: `self` exists only if `detect` saw these features.
            unsafe { compiled(self, job) }
        }

        #[inline(always)]
        fn load(self, lanes: &Lanes) -> __m256i {
            // SAFETY: AVX2 is present, and `lanes` is 32 readable bytes; any alignment will do.
            unsafe { _mm256_loadu_si256(lanes.as_ptr().cast()) }
        }

        /// The sum of four 64-bit lanes.
        #[inline(always)]
        fn total(self, sums: __m256i) -> u32 {
            // SAFETY: AVX2 is present, and these intrinsics touch no memory.
            unsafe {
                let high = _mm256_extracti128_si256::<1>(sums);
                let pair = _mm_add_epi64(_mm256_castsi256_si128(sums), high);
                _mm_cvtsi128_si32(_mm_add_epi64(pair, _mm_unpackhi_epi64(pair, pair))) as u32
            }
        }
    }

    impl Kernel for Avx2 {
        #[inline(always)]
        fn excess(self, heights: &[Lanes], floor: &[Lanes], window: &[Lanes]) -> u32 {
            // SAFETY: AVX2 is present, and these intrinsics touch no memory.
            unsafe {
                let zero = _mm256_setzero_si256();
                let mut sums = zero;
                for i in 0..heights.len() {
                    let level = _mm256_max_epu8(self.load(&floor[i]), self.load(&window[i]));
                    let above = _mm256_subs_epu8(self.load(&heights[i]), level);
                    sums = _mm256_add_epi64(sums, _mm256_sad_epu8(above, zero));
                }
                self.total(sums)
            }
        }

        #[inline(always)]
        fn overhang(self, heights: &[Lanes], window: &[Lanes]) -> u32 {
            // SAFETY: AVX2 is present, and these intrinsics touch no memory.
            unsafe {
                let zero = _mm256_setzero_si256();
                let mut sums = zero;
                for (heights, window) in heights.iter().zip(window) {
                    let above = _mm256_subs_epu8(self.load(heights), self.load(window));
                    sums = _mm256_add_epi64(sums, _mm256_sad_epu8(above, zero));
                }
                self.total(sums)
            }
        }

        #[inline(always)]
        fn greater(self, left: &Lanes, right: &Lanes) -> u32 {
            // SAFETY: AVX2 is present, and these intrinsics touch no memory.
            unsafe {
                let above = _mm256_subs_epu8(self.load(left), self.load(right));
                !(_mm256_movemask_epi8(_mm256_cmpeq_epi8(above, _mm256_setzero_si256())) as u32)
            }
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod neon {
    use std::arch::aarch64::*;

    use super::{Kernel, Lanes};

    /// The bit of each lane within its group of eight.
    const BITS: Lanes = [
        1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128, 1,
        2, 4, 8, 16, 32, 64, 128,
    ];

    /// Proof that the processor has NEON.
    #[derive(Clone, Copy)]
    pub struct Neon(());

    impl Neon {
        pub fn detect() -> Option<Self> {
            std::arch::is_aarch64_feature_detected!("neon").then_some(Self(()))
        }

        #[inline(always)]
        fn load(self, lanes: &Lanes) -> [uint8x16_t; 2] {
            // SAFETY: NEON is present, and each half of `lanes` is 16 readable bytes.
            unsafe { [vld1q_u8(lanes.as_ptr()), vld1q_u8(lanes[16..].as_ptr())] }
        }
    }

    impl Kernel for Neon {
        #[inline(always)]
        fn excess(self, heights: &[Lanes], floor: &[Lanes], window: &[Lanes]) -> u32 {
            // SAFETY: NEON is present, and these intrinsics touch no memory.
            unsafe {
                let mut sums = vdupq_n_u32(0);
                for i in 0..heights.len() {
                    let (h, f) = (self.load(&heights[i]), self.load(&floor[i]));
                    let w = self.load(&window[i]);
                    let first = vqsubq_u8(h[0], vmaxq_u8(f[0], w[0]));
                    let second = vqsubq_u8(h[1], vmaxq_u8(f[1], w[1]));
                    sums = vpadalq_u16(sums, vpadalq_u8(vpaddlq_u8(first), second));
                }
                vaddvq_u32(sums)
            }
        }

        #[inline(always)]
        fn overhang(self, heights: &[Lanes], window: &[Lanes]) -> u32 {
            self.excess(heights, window, window)
        }

        #[inline(always)]
        fn greater(self, left: &Lanes, right: &Lanes) -> u32 {
            let (left, right, bits) = (self.load(left), self.load(right), self.load(&BITS));
            // SAFETY: NEON is present, and these intrinsics touch no memory.
            unsafe {
                let first = vandq_u8(vcgtq_u8(left[0], right[0]), bits[0]);
                let second = vandq_u8(vcgtq_u8(left[1], right[1]), bits[1]);
                let pairs = vpaddq_u8(first, second);
                let fours = vpaddq_u8(pairs, pairs);
                let eights = vreinterpretq_u32_u8(vpaddq_u8(fours, fours));
                u32::from_le(vgetq_lane_u32::<0>(eights))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Clone, Copy)]
    struct Both<'a>(&'a [Lanes], &'a [Lanes], &'a [Lanes]);

    impl Job for Both<'_> {
        type Output = (u32, u32, u32);

        fn run<K: Kernel>(self, kernel: K) -> (u32, u32, u32) {
            let Self(heights, floor, window) = self;
            (
                kernel.excess(heights, floor, window),
                kernel.overhang(heights, window),
                kernel.greater(&heights[0], &window[0]),
            )
        }
    }

    #[test]
    fn vector_kernel_matches_the_portable_one() {
        let mut state = 1u32;
        for round in 0..2000 {
            // Small ranges make ties, and the full range tests unsigned comparison.
            let range = [2, 5, 256][round % 3];
            let mut heights = || {
                let mut lanes = vec![[0; LANES]; 1 + round % 40];
                for lane in lanes.iter_mut().flatten() {
                    state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                    *lane = ((state >> 16) % range) as u8;
                }
                lanes
            };
            let (a, b, c) = (heights(), heights(), heights());
            assert_eq!(dispatch(Both(&a, &b, &c)), Both(&a, &b, &c).run(Portable));
        }
    }

    #[test]
    fn the_widest_sum_does_not_wrap() {
        let (full, empty) = (vec![[255; LANES]; 1024], vec![[0; LANES]; 1024]);
        let job = Both(&full, &empty, &empty);
        assert_eq!(
            [dispatch(job), job.run(Portable)],
            [(255 * 32 * 1024, 255 * 32 * 1024, u32::MAX); 2]
        );
    }
}
