//! The trace of Frobenius modulo small primes ℓ, by Schoof's method. Each prime shortens the search √ℓ times.

use rug::Integer;

use super::points::Law;
use crate::algebra::extension::Extension;
use crate::algebra::field::Field;
use crate::algebra::poly::{Poly, PolyRing};

/// Beyond these primes the division polynomials cost more than they save, wherever a search can finish.
pub(super) const PRIMES: [u32; 11] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];

/// The trace of y² = x³ + a·x + b modulo a prime ℓ below p.
pub(super) fn trace_modulo<F: Field>(field: &F, a: &F::Element, b: &F::Element, prime: u32) -> u32 {
    let (ring, p) = (PolyRing::new(field), field.characteristic());
    let cubic = vec![b.clone(), a.clone(), field.zero(), field.one()];
    if prime == 2 {
        // The order is even just when the cubic has a root.
        return u32::from(ring.count_roots(&cubic) == 0);
    }

    // Frobenius sends (x, y) to (x₁, y₁·y), and its square to (x₂, y₂·y), modulo the division polynomial.
    let mut modulus = ring.monic(&division_polynomial(&ring, &cubic, prime as usize));
    let x1 = ring.pow_mod(&ring.x(), p, &modulus);
    let y1 = ring.pow_mod(&cubic, &Integer::from(p >> 1), &modulus);
    let [x2, y2] = compose(&ring, [&x1, &y1], &x1, &modulus);
    let coordinates = [(ring.x(), vec![field.one()]), (x1, y1.clone()), (x2, ring.mul(&y2, &y1))];

    // π² + p = t·π on the ℓ-torsion. The quotient ring is no field, but the one division that can fail is in
    // that sum. Any nonzero point settles t, so the modulus shrinks to points on which the sum has one formula.
    loop {
        let torsion = Extension::with_modulus(field, modulus.clone());
        let v = torsion.reduce(&cubic);
        let law = Law::twisted(&torsion, &torsion.embed(a), &v);
        let [point, image, second_image] =
            coordinates.each_ref().map(|(x, y)| law.twisted_point(&v, &torsion.reduce(x), &torsion.reduce(y)));
        let multiple = law.multiply(&point, &p.mod_u(prime).into());
        let differences =
            multiple.iter().zip(&second_image).flat_map(|(a, b)| [ring.sub(&a.0, &b.0), ring.sub(&a.1, &b.1)]);
        let mut factors = differences.map(|difference| ring.gcd(&modulus, &difference));
        if let Some(factor) = factors.find(|factor| 1 < factor.len() && factor.len() < modulus.len()) {
            modulus = factor;
            continue;
        }
        let sum = law.add(&second_image, &multiple);
        let (opposite, mut candidate, mut trace) = (law.negate(&sum), None, 0);
        while candidate != sum && candidate != opposite && trace < prime {
            (candidate, trace) = (law.add(&candidate, &image), trace + 1);
        }
        return if candidate == sum { trace } else { prime - trace };
    }
}

/// ψ_index for odd index. The list holds ψ_k for odd k and ψ_k/2y for even k.
fn division_polynomial<F: Field>(ring: &PolyRing<F>, cubic: &[F::Element], index: usize) -> Poly<F> {
    let field = &ring.field;
    let monomial = |&(c, of_a, of_b): &(i64, u32, u32)| {
        let powers = field.mul(&field.pow(&cubic[1], &of_a.into()), &field.pow(&cubic[0], &of_b.into()));
        field.mul(&field.small(c), &powers)
    };
    let poly = |terms: &[(i64, u32, u32)]| -> Poly<F> { terms.iter().map(monomial).collect() };
    let third = poly(&[(-1, 2, 0), (12, 0, 1), (6, 1, 0), (0, 0, 0), (3, 0, 0)]);
    let fourth = poly(&[(-16, 0, 2), (-8, 1, 1), (-10, 2, 0), (40, 0, 1), (10, 1, 0), (0, 0, 0), (2, 0, 0)]);
    let fourth = ring.add(&fourth, &poly(&[(-2, 3, 0)]));
    let (one, two_y_to_the_fourth) = (vec![field.one()], ring.scale(&ring.mul(cubic, cubic), &field.small(16)));
    let product = |factors: &[&Poly<F>]| factors.iter().fold(one.clone(), |product, factor| ring.mul(&product, factor));
    let next = |psi: &[Poly<F>], k: usize| {
        let [before, previous, middle, following, after] = [0, 1, 2, 3, 4].map(|offset| &psi[k / 2 + offset - 2]);
        if k.is_multiple_of(2) {
            let (first, second) = (product(&[after, previous, previous]), product(&[before, following, following]));
            return ring.mul(middle, &ring.sub(&first, &second));
        }
        let (first, second) = if k % 4 == 1 { (&two_y_to_the_fourth, &one) } else { (&one, &two_y_to_the_fourth) };
        let first = product(&[first, after, middle, middle, middle]);
        ring.sub(&first, &product(&[second, previous, following, following, following]))
    };
    let mut psi = vec![Vec::new(), one.clone(), one.clone(), third, fourth];
    while psi.len() <= index / 2 + 2 {
        psi.push(next(&psi, psi.len()));
    }
    psi.get(index).cloned().unwrap_or_else(|| next(&psi, index))
}

/// Each of `outer` at `inner`, modulo `modulus`, by the baby and giant steps of Brent and Kung.
fn compose<F: Field>(ring: &PolyRing<F>, outer: [&Poly<F>; 2], inner: &Poly<F>, modulus: &Poly<F>) -> [Poly<F>; 2] {
    let times = |a: &Poly<F>, b: &Poly<F>| ring.rem(&ring.mul(a, b), modulus);
    let step = (2 * modulus.len()).isqrt();
    let powers: Vec<_> =
        std::iter::successors(Some(vec![ring.field.one()]), |power| Some(times(power, inner))).take(step + 1).collect();
    outer.map(|outer| {
        outer.chunks(step).rev().fold(Vec::new(), |value, chunk| {
            let terms = chunk.iter().zip(&powers).map(|(c, power)| ring.scale(power, c));
            terms.fold(times(&value, &powers[step]), |sum, term| ring.add(&sum, &term))
        })
    })
}
