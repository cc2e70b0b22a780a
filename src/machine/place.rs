//! Places: the parts of a machine's state that expressions name, resolved to numbers once.

/// A machine's own number for one of its names.
pub type NameId = u32;

#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub id: NameId,
    /// Whether the machine reads `name[i]` itself, cell by cell.
    pub has_cells: bool,
}

impl Name {
    pub fn single(text: impl Into<String>, id: NameId) -> Self {
        Self { text: text.into(), id, has_cells: false }
    }

    pub fn cells(text: impl Into<String>, id: NameId) -> Self {
        Self { text: text.into(), id, has_cells: true }
    }
}

/// A name as a whole, or one cell of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub name: NameId,
    pub index: Option<i64>,
}

impl Place {
    pub const fn whole(name: NameId) -> Self {
        Self { name, index: None }
    }

    pub const fn cell(name: NameId, index: i64) -> Self {
        Self { name, index: Some(index) }
    }

    /// The place as an expression spells it.
    pub fn spelling(self, names: &[Name]) -> String {
        let name = names.iter().find(|name| name.id == self.name).map_or("?", |name| &name.text);
        match self.index {
            Some(index) => format!("{name}[{index}]"),
            None => name.to_owned(),
        }
    }
}

/// The cells `first..=last` of a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Region {
    pub name: NameId,
    pub first: i64,
    pub last: i64,
}

impl Region {
    pub fn contains(self, place: Place) -> bool {
        self.name == place.name && place.index.is_none_or(|index| (self.first..=self.last).contains(&index))
    }
}

impl From<Place> for Region {
    fn from(place: Place) -> Self {
        Self {
            name: place.name,
            first: place.index.unwrap_or(i64::MIN),
            last: place.index.unwrap_or(i64::MAX),
        }
    }
}
