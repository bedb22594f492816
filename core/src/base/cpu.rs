//! What the hot loops ask of the processor.

/// Runs `job`, compiled for the vector and bit instructions of x86-64 processors since 2015 if this is one. Only the code
/// that is inlined into the closure gains.
#[inline(always)]
#[allow(unsafe_code)]
pub fn with_fastest_instructions<T>(job: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::is_x86_feature_detected as has;

        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        fn modern<T>(job: impl FnOnce() -> T) -> T {
            job()
        }
        if has!("avx2") && has!("bmi1") && has!("bmi2") && has!("lzcnt") && has!("popcnt") {
            // SAFETY: the processor has every feature that the function is compiled for.
            return unsafe { modern(job) };
        }
    }
    job()
}

/// Has the processor start to fetch `items[at]`, which need not exist, so that several waits for memory overlap.
#[inline]
#[allow(unsafe_code, unused_variables)]
pub fn prefetch<T>(items: &[T], at: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is only a hint, which never faults, and every x86-64 has the instruction.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(items.as_ptr().wrapping_add(at).cast());
    }
}
