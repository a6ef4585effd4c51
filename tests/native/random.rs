//! A seeded generator (SplitMix64) for the fuzz tests, inside the crate and out.

pub struct Random(pub u64);

impl Random {
    /// How many runs a fuzz test makes.
    pub fn runs(quick: usize) -> usize {
        std::env::var("TRANSPROP_FUZZ").map_or(quick, |runs| runs.parse().unwrap())
    }

    pub fn unit(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ z >> 31) >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.unit() * limit as f64) as usize
    }

    /// Even in the logarithm.
    pub fn ratio(&mut self, low: f64, high: f64) -> f64 {
        low * (high / low).powf(self.unit())
    }

    pub fn pick<'a, T>(&mut self, options: &'a [T]) -> &'a T {
        &options[self.below(options.len())]
    }

    /// With a few bytes changed, cut, repeated or put in.
    pub fn mangle(&mut self, bytes: &[u8]) -> Vec<u8> {
        let pieces = [
            ",", ".", ";", "\"", "\n", "\t", " ", "-", "−", "e", "9", "0", "e999", "[", ")", "（", "µ", "İ", "\u{a0}",
            "10", "/", "NaN",
        ];
        let mut bytes = bytes.to_vec();
        for _ in 0..=self.below(4) {
            let from = self.below(bytes.len() + 1);
            let to = (from + self.below(4)).min(bytes.len());
            let new = match self.below(5) {
                0 => Vec::new(),
                1 => (from..to).map(|_| self.below(256) as u8).collect(),
                2 => bytes[from..to].repeat(self.below(30)),
                _ => self.pick(&pieces).as_bytes().to_vec(),
            };
            bytes.splice(from..to, new);
        }
        bytes
    }
}
