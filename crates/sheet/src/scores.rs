//! Arithmetic on scores.

/// Scores are kept to hundredths.
pub fn rounded(score: f64) -> f64 {
    (score * 100.0).round() / 100.0 + 0.0
}

pub fn total(scores: impl Iterator<Item = f64>) -> f64 {
    rounded(scores.sum())
}
