//! One circuit of an export: its group, its generators, and the steps that they give.

use rug::Integer;

use super::examples::{Sums, draw_addend};
use super::manifest::{ExportedCircuit, Register, ShortLogarithm};
use super::operation::Declarations;
use super::options::{ExportBlock, ExportFormat, ExportOptions};
use crate::base::error::Result;
use crate::base::settings::Random;
use crate::circuit::cost::Cost;
use crate::circuit::gate::{Layout, Sink, Uncompute};
use crate::curve::Polynomial;
use crate::quantum::counter::NodeCurve;
use crate::quantum::jacobian::{Group, TypedCurve};
use crate::quantum::kedlaya::circuit::Builder;
use crate::quantum::kedlaya::schedule::Experiment;
use crate::quantum::kedlaya::second_order::SecondOrders;
use crate::quantum::logical::PlannedCircuit;

pub(super) struct Part {
    pub(super) group: Group,
    genus: usize,
    format: ExportFormat,
    block: ExportBlock,
    pub(super) planned: PlannedCircuit,
    /// For a short logarithm: the order of J(F_p), and what it leaves.
    second: Option<(Integer, SecondOrders)>,
    /// Of one shot.
    pub(super) cost: Cost,
    /// How often one shot runs the group law.
    pub(super) additions: usize,
    pub(super) declared: Declarations,
    /// Its registers, gates and size are filled in when it is written.
    pub(super) entry: ExportedCircuit,
}

impl Part {
    /// Has its costs, but no generators until [`Part::draw`]. A short logarithm needs `first_order`.
    pub(super) fn new(
        number: usize,
        NodeCurve { curve, node }: &NodeCurve,
        planned: PlannedCircuit,
        first_order: Option<Integer>,
        options: &ExportOptions,
    ) -> Result<Self> {
        let planned = planned.with_uncompute(curve.p.value(), options.uncompute);
        let (group, addition) = (Group::new(curve, planned.spec)?, planned.addition.program.cost);
        // A complete law that negates runs a second time to mend the sign, unless the file must be the costed addition.
        let mends_sign = planned.law.negates() && !planned.law.is_lean() && options.format != ExportFormat::Kickmix;
        let (stem, additions, cost) = match options.block {
            ExportBlock::OrderFinding => (format!("order-{number}"), planned.additions, planned.cost),
            ExportBlock::Add if mends_sign => ("add".into(), 2, addition + planned.controlled_addition.program.cost),
            ExportBlock::Add => ("add".into(), 1, addition),
        };
        let measures = options.block == ExportBlock::OrderFinding;
        let (phase_bits, shots) =
            if measures { (planned.experiment.phase_bits(), planned.experiment.runs()) } else { (vec![0], 1) };
        let is_qasm = matches!(options.format, ExportFormat::Qasm2 | ExportFormat::Qasm3);
        let declared = Declarations {
            qubits: cost.qubits as usize,
            phase_bits: phase_bits.iter().sum(),
            copies: if is_qasm { phase_bits[0].saturating_sub(1) } else { 0 },
            uncompute: options.uncompute,
            keeps_outcomes: options.uncompute == Uncompute::Measured && addition.measurements > 0,
        };
        let entry = ExportedCircuit {
            file: format!("{stem}.{}", options.format.extension()),
            shots,
            qubits: cost.qubits,
            toffoli: cost.toffoli_with(options.uncompute).into(),
            bits: declared.bits(),
            bytes: 0,
            group: planned.spec,
            node: node.clone(),
            law: planned.law.name(),
            generators: Vec::new(),
            phase_bits: phase_bits[0],
            window: planned.window,
            short_logarithm: None,
            group_failure: measures.then_some(planned.group_failure),
            circuit_failure: if measures { planned.circuit_failure } else { planned.addition.failure() },
            negates: !measures && planned.law.negates() && !mends_sign,
            registers: Vec::new(),
            gates: None,
            examples: Vec::new(),
        };
        let second = first_order.map(|first| (first.clone(), SecondOrders::new(group.p(), curve.genus, &first)));
        let (genus, format, block) = (curve.genus, options.format, options.block);
        Ok(Self { group, genus, format, block, planned, second, cost, additions, declared, entry })
    }

    pub(super) fn draw(&mut self, polynomial: &Polynomial, options: &ExportOptions, random: &mut Random) -> Result<()> {
        match self.planned.experiment {
            _ if self.block == ExportBlock::Add => return self.draw_addend(polynomial, options, random),
            Experiment::OrderFinding(schedule) => {
                self.entry.generators = (0..schedule.generators).map(|_| self.group.random(random)).collect();
            }
            Experiment::ShortLogarithm(schedule) => {
                let (first_order, orders) = self.second.clone().expect("the first step has been decoded");
                let (base, [step, centre]) = (self.group.random(random), orders.multipliers().map(Integer::clone));
                self.entry.generators = [&step, &centre].map(|times| self.group.multiply(&base, times)).into();
                let centre_bits = schedule.centre_bits;
                self.entry.short_logarithm = Some(ShortLogarithm { first_order, base, step, centre, centre_bits });
            }
        }
        Ok(())
    }

    fn draw_addend(&mut self, polynomial: &Polynomial, options: &ExportOptions, random: &mut Random) -> Result<()> {
        let (group, base) = (&self.group, &draw_addend(&self.group, random));
        self.entry.generators = vec![base.clone()];
        // A picture is not held to --max-size, so its table could be of any length.
        if self.format == ExportFormat::Svg && self.planned.window > 1 {
            return Ok(());
        }
        let builder = &self.streaming_builder();
        // A model that the recurrence found has other coordinates than the curve as it was typed.
        let typed = self.entry.node.is_none().then(|| TypedCurve::new(polynomial, group, self.genus)).flatten();
        let table = &builder.addition(base)?.table;
        let sums = Sums { builder, base, table, negates: self.entry.negates, typed };
        self.entry.examples = sums.examples(options.examples, &options.settings, random)?;
        Ok(())
    }

    fn streaming_builder(&self) -> Builder<'_> {
        Builder::streaming(&self.group, self.planned.design, self.planned.window, self.declared.qubits)
    }

    /// Builds the addition, which the result then gives out again and again.
    pub(super) fn build(&self) -> Built<'_> {
        let builder = match self.format {
            // Its one addition may be far larger than the memory.
            ExportFormat::Kickmix => self.streaming_builder(),
            _ => Builder::new(&self.group, self.planned.design, self.planned.window),
        };
        let layout = builder.layout(self.declared.phase_bits);
        let declared = Declarations { qubits: layout.qubits, ..self.declared };
        Built { entry: &self.entry, block: self.block, builder, layout, declared }
    }
}

/// A part with its addition built.
pub(super) struct Built<'a> {
    entry: &'a ExportedCircuit,
    block: ExportBlock,
    builder: Builder<'a>,
    pub(super) layout: Layout,
    pub(super) declared: Declarations,
}

impl Built<'_> {
    pub(super) fn registers(&self) -> Vec<Register> {
        self.builder.registers().into_iter().filter(|(_, qubits)| !qubits.is_empty()).map(Register::new).collect()
    }

    pub(super) fn steps(&self, sink: &mut dyn Sink) -> Result<()> {
        match self.block {
            ExportBlock::OrderFinding => {
                self.builder.run(&self.entry.generators, &self.entry.phase_bits_by_generator(), sink)
            }
            ExportBlock::Add => {
                self.builder.apply(&self.builder.addition(&self.entry.generators[0])?, sink)?;
                if self.builder.law.negates() && !self.entry.negates { self.builder.negate(sink) } else { Ok(()) }
            }
        }
    }
}
