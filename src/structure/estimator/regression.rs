//! Gaussian-process regression over the nearest of the measured molecules.
//!
//! Two molecules' values have the covariance `s (1 + r) e^−r + l (1 + a·b) + f F`. Here a and b are their scaled
//! descriptors, r is the distance between those, and F is the product of their shares of each fragment. The first term
//! follows like molecules closely, and the other two carry trends, as a group-contribution method does.

use serde::Deserialize;

use super::description::Description;
use crate::numerics::{Symmetric, dot, matern, order, sorted};

// The figures are ours.
/// So many of the nearest molecules are used. More of them cost much time, and gain almost nothing.
const NEIGHBOURS: usize = 80;
/// A neighbour that the others miss by more than this many standard errors may be wrong, and counts for less.
const DOUBTED_FROM: f64 = 2.0;
/// In judging how regular the neighbours are, no miss counts for more than this many standard errors.
const LARGEST_MISS: f64 = 5.0;
/// In that, the neighbour of this rank counts half as much as the nearest.
const HALF_WEIGHT_RANK: f64 = 10.0;
/// The median and the mean size of a standard normal variable.
const MEDIAN_MISS: f64 = 0.674_49;
const MEAN_MISS: f64 = 0.797_88;

/// `tools/compounds/tuning.py` chooses these for each constant.
#[derive(Deserialize)]
pub struct Kernel {
    /// What each descriptor is multiplied by, once its centre has been subtracted.
    scales: Vec<f64>,
    smooth: f64,
    linear: f64,
    fragments: f64,
    /// The variance of a measured value about the true one.
    noise: f64,
}

/// A molecule whose value is known.
pub struct Example<'a> {
    pub description: &'a Description,
    /// The square of the distance between its shares of the fragments and those of the molecule that is asked about.
    pub fragment_distance: f64,
    pub value: f64,
}

pub struct Prediction {
    pub value: f64,
    pub standard_error: f64,
}

/// A molecule with its scaled descriptors.
struct Point<'a> {
    description: &'a Description,
    place: Vec<f64>,
    square: f64,
}

/// The inverse of a symmetric matrix, from its rows as far as the diagonal. `extra` is added to the diagonal.
fn inverse(lower: &[Vec<f64>], extra: &[f64]) -> Option<Vec<Vec<f64>>> {
    let (size, mut matrix) = (lower.len(), Symmetric::zeros(lower.len()));
    for i in 0..size {
        matrix.row(i).copy_from_slice(&lower[i]);
        matrix.row(i)[i] += extra[i];
    }
    matrix.sweep()?;
    Some((0..size).map(|i| (0..size).map(|j| -matrix.row(i.max(j))[i.min(j)]).collect()).collect())
}

/// How large the neighbours' misses are beside what the kernel expects. Alkanes are far more regular than salts.
fn irregularity(misses: &[f64], typical: f64) -> f64 {
    let weights: Vec<f64> = (0..misses.len()).map(|rank| 1.0 / (1.0 + rank as f64 / HALF_WEIGHT_RANK)).collect();
    let limited: Vec<f64> = misses.iter().map(|miss| miss.min(LARGEST_MISS * typical)).collect();
    dot(&limited, &weights) / weights.iter().sum::<f64>() / MEAN_MISS
}

impl Kernel {
    fn point<'a>(&self, description: &'a Description, centres: &[f64]) -> Point<'a> {
        let place: Vec<f64> =
            (0..centres.len()).map(|k| self.scales[k] * (description.descriptors[k] - centres[k])).collect();
        Point { description, square: dot(&place, &place), place }
    }

    fn covariance(&self, a: &Point, b: &Point) -> f64 {
        let product = dot(&a.place, &b.place);
        self.smooth * matern((a.square + b.square - 2.0 * product).max(0.0))
            + self.linear * (1.0 + product)
            + self.fragments * a.description.common_fragments(b.description)
    }

    /// The variance of the difference between two molecules' values.
    fn separation(&self, wanted: &Description, other: &Example) -> f64 {
        let (a, b, mut square) = (&wanted.descriptors[..], &other.description.descriptors[..], 0.0);
        for k in 0..self.scales.len() {
            let difference = self.scales[k] * (a[k] - b[k]);
            square += difference * difference;
        }
        2.0 * self.smooth * (1.0 - matern(square)) + self.linear * square + self.fragments * other.fragment_distance
    }

    /// `None` if there are no examples, or their covariances cannot be inverted.
    pub fn predict(&self, wanted: &Description, examples: &[Example], centres: &[f64]) -> Option<Prediction> {
        let separations: Vec<f64> = examples.iter().map(|other| self.separation(wanted, other)).collect();
        let nearest = order(&separations).into_iter().take(NEIGHBOURS).map(|i| &examples[i]);
        let (points, values): (Vec<Point>, Vec<f64>) =
            nearest.map(|other| (self.point(other.description, centres), other.value)).unzip();
        let row = |of: &Point, length: usize| points[..length].iter().map(|other| self.covariance(of, other)).collect();
        let (count, own) = (points.len(), self.point(wanted, centres));
        let covariances: Vec<Vec<f64>> = (0..count).map(|i| row(&points[i], i + 1)).collect();

        // By how many standard errors each neighbour is missed, when it is predicted from the others.
        let trusting = inverse(&covariances, &vec![self.noise; count])?;
        let misses: Vec<f64> = (0..count).map(|i| dot(&trusting[i], &values).abs() / trusting[i][i].sqrt()).collect();
        let typical = sorted(misses.clone()).get(count / 2)? / MEDIAN_MISS;
        let excess = |i: usize| (misses[i].powi(2) - (DOUBTED_FROM * typical).powi(2)).max(0.0) / trusting[i][i];
        let doubting = inverse(&covariances, &(0..count).map(|i| self.noise + excess(i)).collect::<Vec<_>>())?;

        let between: Vec<f64> = row(&own, count);
        let weights: Vec<f64> = doubting.iter().map(|row| dot(row, &between)).collect();
        let variance = (self.covariance(&own, &own) - dot(&weights, &between)).max(0.0) + self.noise;
        Some(Prediction {
            value: dot(&weights, &values),
            standard_error: variance.sqrt() * irregularity(&misses, typical),
        })
    }
}
