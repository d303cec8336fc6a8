//! The recurrence's one door to the field counter.

use std::cell::RefCell;

use rug::Integer;

use crate::algebra::algebraic::Algebraic;
use crate::algebra::field::Field;
use crate::algebra::ground::Ground;
use crate::algebra::sparse::Sparse;
use crate::base::error::Result;
use crate::curve::counter::{FieldCounter, Reduction};
use crate::lift::node::Excluded;

/// Asks for counts over F_q, and keeps a list of the methods used.
pub(in crate::lift) struct Locator<'a> {
    pub(in crate::lift) ground: &'a Ground<'a>,
    /// The number of variables, absent ones included.
    pub(in crate::lift) dimension: usize,
    /// The depth of the node at hand.
    pub(in crate::lift) depth: u64,
    counter: &'a dyn FieldCounter,
    methods: RefCell<Vec<&'static str>>,
}

impl<'a> Locator<'a> {
    pub(in crate::lift) fn new(ground: &'a Ground, counter: &'a dyn FieldCounter, dimension: usize) -> Self {
        Self { ground, dimension, depth: 0, counter, methods: RefCell::default() }
    }

    pub(in crate::lift) fn record(&self, method: &'static str) {
        let mut methods = self.methods.borrow_mut();
        if !methods.contains(&method) {
            methods.push(method);
        }
    }

    pub(in crate::lift) fn methods(&self) -> Vec<&'static str> {
        self.methods.borrow().clone()
    }

    /// The number of choices mod p for all the variables but these.
    pub(in crate::lift) fn residues_outside(&self, variables: &[usize], excluded: &Excluded) -> Integer {
        let restricted =
            excluded.chunk_by(|left, right| left.0 == right.0).filter(|run| !variables.contains(&run[0].0));
        let free = self.dimension - variables.len() - restricted.clone().count();
        restricted.fold(self.ground.points(free as u64), |product, run| product * (self.ground.q.clone() - run.len()))
    }

    /// The zeros of a polynomial that is not constant, over the variables that it holds.
    pub(super) fn count(&self, polynomial: &Sparse) -> Result<Integer> {
        let counted = self.counter.count(Reduction { polynomial, depth: self.depth }, self.ground)?;
        self.record(counted.method);
        Ok(counted.count)
    }

    /// Asks leave to list the zeros of a polynomial one by one, and notes the method.
    pub(super) fn admit_listing(&self, polynomial: &Sparse, method: &'static str, subject: &str) -> Result<()> {
        self.counter.admit_listing(Reduction { polynomial, depth: self.depth }, subject, self.ground)?;
        self.record(method);
        Ok(())
    }

    pub(super) fn digits<F: Field>(&self, field: &F, residues: &[F::Element]) -> Vec<Algebraic> {
        residues.iter().map(|residue| self.ground.ring.digit(field, residue)).collect()
    }
}
