//! The inverse of a symmetric positive-definite matrix. Symmetry and SIMD make it several times quicker than a general
//! inverse, which is most of the cost of a diffusion matrix.

/// Rows are padded to whole blocks of this many entries.
const BLOCK: usize = 4;

/// The lower triangle of a square matrix.
pub struct Symmetric {
    size: usize,
    stride: usize,
    entries: Vec<f64>,
}

#[cfg(target_feature = "simd128")]
#[inline(always)]
fn subtract(row: &mut [f64; BLOCK], factor: f64, other: &[f64; BLOCK]) {
    use std::arch::wasm32::{f64x2, f64x2_extract_lane, f64x2_mul, f64x2_splat, f64x2_sub};
    let low = f64x2_sub(f64x2(row[0], row[1]), f64x2_mul(f64x2_splat(factor), f64x2(other[0], other[1])));
    let high = f64x2_sub(f64x2(row[2], row[3]), f64x2_mul(f64x2_splat(factor), f64x2(other[2], other[3])));
    (row[0], row[1]) = (f64x2_extract_lane::<0>(low), f64x2_extract_lane::<1>(low));
    (row[2], row[3]) = (f64x2_extract_lane::<0>(high), f64x2_extract_lane::<1>(high));
}

#[cfg(not(target_feature = "simd128"))]
fn subtract(row: &mut [f64; BLOCK], factor: f64, other: &[f64; BLOCK]) {
    row.iter_mut().zip(other).for_each(|(entry, other)| *entry -= factor * other);
}

impl Symmetric {
    pub fn zeros(size: usize) -> Self {
        let stride = size.next_multiple_of(BLOCK);
        Self { size, stride, entries: vec![0.0; size * stride] }
    }

    /// Row i, as far as the diagonal.
    #[inline(always)]
    pub fn row(&mut self, i: usize) -> &mut [f64] {
        &mut self.entries[i * self.stride..][..i + 1]
    }

    /// Replaces the matrix by minus its inverse, with the sweep operator. `None` if it is not positive definite.
    /// For full precision its diagonal should be scaled to about one.
    pub fn sweep(&mut self) -> Option<()> {
        let (size, stride, entries) = (self.size, self.stride, &mut self.entries[..]);
        let column = &mut vec![0.0; stride][..];
        for k in 0..size {
            column[..k].copy_from_slice(&entries[k * stride..][..k]);
            for i in k..size {
                column[i] = entries[i * stride + k];
            }
            let reciprocal = Some(1.0 / column[k]).filter(|reciprocal| *reciprocal > 0.0)?;
            // So the one update also divides the pivot's own row and column by the pivot.
            column[k] -= 1.0;
            let (blocks, pivots) = (entries.as_chunks_mut().0, column.as_chunks().0);
            for i in 0..size {
                let (factor, count) = (column[i] * reciprocal, i / BLOCK + 1);
                let (row, pivots) = (&mut blocks[i * (stride / BLOCK)..][..count], &pivots[..count]);
                for j in 0..count {
                    subtract(&mut row[j], factor, &pivots[j]);
                }
            }
            entries[k * stride + k] = -reciprocal;
        }
        Some(())
    }
}
