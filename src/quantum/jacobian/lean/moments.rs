//! The classical side of the law by traces: its state and operand, from a state of the complete general law.

use super::traces::Traces;
use crate::algebra::field::Field;
use crate::algebra::series::Graded;
use crate::circuit::program::numbers::Numbers;
use crate::quantum::jacobian::general::Classes;

/// The divisor classes of a curve, and its functions with their only pole at O.
pub(in crate::quantum::jacobian) struct Moments<F: Field> {
    pub(in crate::quantum::jacobian) field: F,
    law: Traces,
    classes: Classes<F>,
    /// 1, f_(γ+1), f_(γ+2), …. In this basis a function's coordinates are coefficients of its series.
    functions: Vec<Graded<F>>,
}

impl<F: Field> Moments<F> {
    pub(in crate::quantum::jacobian) fn new(field: &F, law: Traces, classes: Classes<F>) -> Self {
        let end = law.orders().end;
        Self { field: field.clone(), law, functions: classes.expansion().functions(end - 1, end + 1), classes }
    }

    /// The echelon basis of the functions that vanish on the element's divisor, indexed by pole order less γ. `None`
    /// unless that divisor has degree γ, and the orders are all those from 2γ up.
    fn ideal(&self, element: &Numbers<F>) -> Option<Vec<Graded<F>>> {
        element.flags.iter().all(|&on| on).then_some(())?;
        Some(self.classes.ideal(element)).filter(|ideal| ideal[0].top == self.law.genus as isize)
    }

    /// The sum of fₖ over a divisor is the trace of multiplying by it, modulo the divisor's ideal.
    fn moments(&self, ideal: &[Graded<F>]) -> Vec<F::Element> {
        let (field, genus) = (&self.field, self.law.genus as isize);
        let add_diagonal = |sum: F::Element, f: &Graded<F>, b: &Graded<F>| {
            let product = f.times(field, b);
            let reduce = |sum, (order, e): (isize, &Graded<F>)| {
                field.sub(&sum, &field.mul(&product.coefficient(field, order), &e.coefficient(field, b.top - genus)))
            };
            (2 * genus..=product.top).zip(ideal).fold(field.add(&sum, &product.coefficient(field, b.top)), reduce)
        };
        let trace = |f| self.functions[..self.law.genus].iter().fold(field.zero(), |sum, b| add_diagonal(sum, f, b));
        self.functions[1..].iter().map(trace).collect()
    }

    pub(in crate::quantum::jacobian) fn state_values(&self, element: &Numbers<F>) -> Option<Vec<F::Element>> {
        self.ideal(element).map(|ideal| self.moments(&ideal))
    }

    pub(in crate::quantum::jacobian) fn operand_values(&self, element: &Numbers<F>) -> Option<Vec<F::Element>> {
        let (field, law, ideal) = (&self.field, self.law, self.ideal(element)?);
        let at_order = |e: &Graded<F>, order: isize| e.coefficient(field, order - law.genus as isize);
        let (genus, mut values) = (law.genus as isize, Vec::new());
        for (order, b) in law.test_orders().zip(&self.functions) {
            for (j, e) in ideal[..=law.genus].iter().enumerate() {
                let product = b.times(field, e);
                values.push(field.mul(&field.small(genus as i64), &at_order(&product, 0)));
                values.extend(law.weighted_orders(order, j).map(|order| at_order(&product, order as isize)));
            }
        }
        for power in 1..law.orders().end as isize {
            values.extend(ideal[..=law.genus].iter().map(|e| at_order(e, 3 * genus - power)));
        }
        values.extend(self.moments(&ideal));
        values.extend(self.functions[1..].iter().flat_map(|f| (1..=genus).map(|gap| f.coefficient(field, gap))));
        Some(values)
    }
}
