//! Compiles a block to instructions on as few columns as it can.

use super::cuts::{Cover, Cut};
use super::graph::{Graph, Literal, Node};
use super::instruction::{Form, Instruction, Kind, over_columns};
use crate::circuit::gate::Gate;

/// A compiled block. Data qubit q is in column q before and after; the rest is scratch.
pub(super) struct Compiled {
    pub(super) instructions: Vec<Instruction>,
    pub(super) columns: usize,
}

impl Compiled {
    /// Scratch columns start at `first_scratch`, which is at least `data_qubits` and not zero.
    pub(super) fn new(gates: &[Gate], data_qubits: usize, qubits: usize, first_scratch: usize) -> Self {
        let graph = Graph::new(gates, data_qubits, qubits);
        let mut selector = Selector { instructions: Vec::new(), inverted: vec![false; graph.nodes.len()] };
        selector.cover(&graph);
        let values = selector.write_back(&graph.outputs);
        drop(graph);
        assign_columns(selector.instructions, values, data_qubits, first_scratch)
    }
}

/// Chooses instructions. Their inputs and results are still nodes, not columns.
struct Selector {
    instructions: Vec<Instruction>,
    /// Whether a node's column holds its complement.
    inverted: Vec<bool>,
}

impl Selector {
    fn cover(&mut self, graph: &Graph) {
        let cover = Cover::new(graph);
        // For each node, the latest instruction whose cut has it as the newest leaf, and that cut's node.
        let mut latest_reader = vec![(0u32, 0u32); graph.nodes.len()];
        for (place, &node) in graph.nodes.iter().enumerate() {
            match node {
                Node::Check(value) => self.push_unary(Kind::Check, value, 0),
                Node::Xor(..) | Node::And(..) if cover.is_needed(place) => {
                    let newest = cover.cut(place).leaves[0] as usize;
                    let (instruction, sibling) = latest_reader[newest];
                    let pair = [sibling as usize, place];
                    if !self.fuse(instruction as usize, pair, &cover)
                        && !self.fuse(instruction as usize, [place, pair[0]], &cover)
                    {
                        latest_reader[newest] = (self.instructions.len() as u32, place as u32);
                        let instruction = self.wire(Form::computing(self.table(cover.cut(place))), &[place], &cover);
                        self.instructions.push(instruction);
                    }
                }
                _ => {}
            }
        }
    }

    fn table(&self, cut: Cut) -> u8 {
        over_columns(cut.table, cut.leaves.map(|leaf| self.inverted[leaf as usize]))
    }

    /// Replaces an earlier instruction by one that computes both `nodes`, if there is one.
    fn fuse(&mut self, earlier: usize, nodes: [usize; 2], cover: &Cover) -> bool {
        let [first, second] = nodes.map(|node| cover.cut(node));
        if first.leaves != second.leaves || self.instructions[earlier].kind.results() != 1 {
            return false;
        }
        let form = Form::computing(self.table(first));
        let Some(kind) = form.kind.with_second_result() else { return false };
        let form = Form { kind, ..form };
        if ![0, 0xff].contains(&(form.tables()[1] ^ self.table(second))) {
            return false;
        }
        // The earlier node keeps its sign: its form is unchanged, or it is a plain XOR in both.
        self.instructions[earlier] = self.wire(form, &nodes, cover);
        true
    }

    fn wire(&mut self, form: Form, nodes: &[usize], cover: &Cover) -> Instruction {
        let mut results = [0; 2];
        for (result, &node) in nodes.iter().enumerate() {
            self.inverted[node] = form.tables()[result] != self.table(cover.cut(node));
            results[result] = node as u32;
        }
        let inputs = form.wiring.map(|leaf| cover.cut(nodes[0]).leaves[leaf]);
        Instruction { kind: form.kind, inversions: form.inversions, inputs, results }
    }

    fn push_unary(&mut self, kind: Kind, value: Literal, result: usize) {
        let inversion = -i8::from(value.is_inverted() != self.inverted[value.node()]);
        let (inputs, results) = ([value.node() as u32, 0, 0], [result as u32, 0]);
        self.instructions.push(Instruction { kind, inversions: [inversion, 0], inputs, results });
    }

    /// Copies each changed output to its qubit. Returns the number of nodes, with those it adds.
    fn write_back(&mut self, outputs: &[Literal]) -> usize {
        let mut values = self.inverted.len();
        let mut from_spare = Vec::new();
        let is_source = |output: &Literal| (1..=outputs.len()).contains(&output.node());
        let changed = || (1..).zip(outputs).filter(|&(home, output)| output.node() != home || output.is_inverted());
        // An output that is another qubit's input goes through a spare column, as that qubit may change too.
        for (home, &output) in changed().filter(|(_, output)| is_source(output)) {
            self.push_unary(Kind::Copy, output, values);
            let (inputs, results) = ([values as u32, 0, 0], [home as u32, 0]);
            from_spare.push(Instruction { kind: Kind::Copy, inversions: [0, 0], inputs, results });
            values += 1;
        }
        for (home, &output) in changed().filter(|(_, output)| !is_source(output)) {
            self.push_unary(Kind::Copy, output, home);
        }
        self.instructions.append(&mut from_spare);
        values
    }
}

/// Walks backwards, so a node takes a column at its last use and frees it where it is made.
/// The column freed most recently is taken first, as it is the likeliest to be in the cache.
fn assign_columns(
    mut instructions: Vec<Instruction>,
    values: usize,
    data_qubits: usize,
    first_scratch: usize,
) -> Compiled {
    const NONE: u32 = u32::MAX;
    let zero = first_scratch as u32;
    let mut column_of: Vec<u32> = std::iter::once(zero).chain(0..data_qubits as u32).collect();
    column_of.resize(values, NONE);
    let mut columns = zero + 1;
    let mut free = Vec::new();
    for instruction in instructions.iter_mut().rev() {
        let mut assign = |node: &mut u32, free: &mut Vec<u32>| {
            let column = &mut column_of[*node as usize];
            if *column == NONE {
                *column = free.pop().unwrap_or(columns);
                columns = columns.max(*column + 1);
            }
            *node = *column;
        };
        let (results, unused_results) = instruction.results.split_at_mut(instruction.kind.results());
        results.iter_mut().for_each(|result| assign(result, &mut free));
        free.extend(results.iter().filter(|&&column| column > zero));
        let (inputs, unused_inputs) = instruction.inputs.split_at_mut(instruction.kind.inputs());
        inputs.iter_mut().for_each(|input| assign(input, &mut free));
        unused_results.fill(0);
        unused_inputs.fill(0);
    }
    instructions.insert(0, Instruction { kind: Kind::Xor, inversions: [0, 0], inputs: [0; 3], results: [zero, 0] });
    instructions.shrink_to_fit();
    Compiled { instructions, columns: columns as usize }
}
