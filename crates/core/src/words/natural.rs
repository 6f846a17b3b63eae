//! Natural numbers of any size. Counting trees needs only "add a product" and printing, and a
//! general library would weigh more in the page than the whole parser.

use std::fmt;

/// 64-bit limbs, the lowest first, without leading zeros.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Natural(Vec<u64>);

impl Natural {
    pub(super) fn one() -> Self {
        Self(vec![1])
    }

    pub(super) fn limbs(&self) -> usize {
        self.0.len()
    }

    pub(super) fn add_product(&mut self, left: &Self, right: &Self) {
        self.0.resize(self.0.len().max(left.0.len() + right.0.len()) + 1, 0);
        for (shift, &factor) in left.0.iter().enumerate() {
            let (low, high) = self.0[shift..].split_at_mut(right.0.len());
            let mut carry = 0u128;
            for (limb, &other) in low.iter_mut().zip(&right.0) {
                carry += u128::from(*limb) + u128::from(factor) * u128::from(other);
                (*limb, carry) = (carry as u64, carry >> 64);
            }
            for limb in high {
                if carry == 0 {
                    break;
                }
                carry += u128::from(*limb);
                (*limb, carry) = (carry as u64, carry >> 64);
            }
        }
        while self.0.pop_if(|limb| *limb == 0).is_some() {}
    }

    /// The number, if it is small.
    pub fn small(&self) -> Option<usize> {
        match self.0[..] {
            [] => Some(0),
            [only] => only.try_into().ok(),
            _ => None,
        }
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        const GROUP: u64 = 1_000_000_000;
        let mut halves: Vec<u64> =
            self.0.iter().flat_map(|limb| [limb & 0xffff_ffff, limb >> 32]).collect();
        let mut groups = Vec::new();
        while !halves.is_empty() {
            let mut remainder = 0;
            for half in halves.iter_mut().rev() {
                let value = remainder << 32 | *half;
                (*half, remainder) = (value / GROUP, value % GROUP);
            }
            groups.push(remainder);
            while halves.pop_if(|half| *half == 0).is_some() {}
        }
        write!(out, "{}", groups.pop().unwrap_or(0))?;
        groups.iter().rev().try_for_each(|group| write!(out, "{group:09}"))
    }
}
