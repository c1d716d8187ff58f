//! What a colour means. The theme decides what it looks like.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Card,
    Line,
    Border,
    Tile,
    Shade,
    Neutral,
    Wrong,
    WrongTint,
    Proposal,
    ProposalTint,
    Settled,
    SettledTint,
    /// What this step is about.
    Step,
    StepEdge,
    /// One of several answers, counted from 0.
    Graph(u8),
}

const GRAPHS: [&str; 6] = ["graph-0", "graph-1", "graph-2", "graph-3", "graph-4", "graph-5"];

/// Each with its name in static/styles/theme.css.
const NAMED: [(Ink, &str); 16] = [
    (Ink::Text, "text"),
    (Ink::Muted, "muted"),
    (Ink::Card, "card"),
    (Ink::Line, "line"),
    (Ink::Border, "border"),
    (Ink::Tile, "tile"),
    (Ink::Shade, "shade"),
    (Ink::Neutral, "neutral"),
    (Ink::Wrong, "wrong"),
    (Ink::WrongTint, "wrong-tint"),
    (Ink::Proposal, "proposal"),
    (Ink::ProposalTint, "proposal-tint"),
    (Ink::Settled, "settled"),
    (Ink::SettledTint, "settled-tint"),
    (Ink::Step, "step"),
    (Ink::StepEdge, "step-edge"),
];

impl Ink {
    /// How many answers get a colour of their own.
    pub const GRAPHS: usize = GRAPHS.len();

    pub fn graph(order: usize) -> Self {
        Self::Graph((order % Self::GRAPHS) as u8)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        NAMED.into_iter().map(|(ink, _)| ink).chain((0..Self::GRAPHS).map(Self::graph))
    }

    /// Its place in [`Ink::all`].
    pub fn index(self) -> usize {
        match self {
            Self::Graph(order) => NAMED.len() + usize::from(order),
            _ => NAMED.iter().position(|(ink, _)| *ink == self).unwrap_or(0),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Graph(order) => GRAPHS[usize::from(order)],
            _ => NAMED[self.index()].1,
        }
    }

    /// The ink that a tag of the markup asks for.
    pub fn of_tag(tag: &str) -> Option<Self> {
        match tag {
            "faint" => Some(Self::Muted),
            "wrong" => Some(Self::Wrong),
            "proposal" => Some(Self::Proposal),
            "settled" => Some(Self::Settled),
            _ => GRAPHS.iter().position(|name| *name == tag).map(Self::graph),
        }
    }

    /// The pattern that tells answers apart without their colours.
    pub fn dash(self) -> Dash {
        match self {
            Self::Graph(order) => [Dash::Solid, Dash::Long, Dash::Mixed][usize::from(order % 3)],
            _ => Dash::Solid,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Dash {
    #[default]
    Solid,
    Long,
    Short,
    Dotted,
    Mixed,
}

impl Dash {
    /// The lengths of ink and gap, in pixels.
    pub fn pattern(self) -> &'static [f64] {
        match self {
            Self::Solid => &[],
            Self::Long => &[12.0, 6.0],
            Self::Short => &[5.0, 4.0],
            Self::Dotted => &[2.5, 4.0],
            Self::Mixed => &[12.0, 4.0, 3.0, 4.0],
        }
    }
}
