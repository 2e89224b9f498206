//! The formats in which terms are shown, and the limits of each.

/// Deeper limits are read as this one, because some formats recurse over nesting.
pub const MAXIMUM_DEPTH: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Flat,
    RawPretty,
    Verbose,
    Pretty,
}

impl Format {
    pub const ALL: [Format; 4] = [
        Format::Flat,
        Format::Verbose,
        Format::Pretty,
        Format::RawPretty,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Format::Flat => "flat",
            Format::RawPretty => "raw_pretty",
            Format::Verbose => "verbose",
            Format::Pretty => "pretty",
        }
    }

    /// The letter of the option that selects the format.
    pub fn letter(self) -> char {
        match self {
            Format::Flat => 'f',
            Format::RawPretty => 'r',
            Format::Verbose => 'v',
            Format::Pretty => 'p',
        }
    }

    pub fn parse(name: &str) -> Option<Format> {
        Format::ALL
            .into_iter()
            .find(|format| format.name() == name.replace('-', "_"))
    }
}

/// The command on whose behalf a term is shown. Each has settings of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Browse,
    Print,
    PrintAll,
}

impl Purpose {
    pub const ALL: [Purpose; 3] = [Purpose::Browse, Purpose::Print, Purpose::PrintAll];

    /// The letter of the option that selects the purpose.
    pub fn letter(self) -> char {
        match self {
            Purpose::Browse => 'B',
            Purpose::Print => 'P',
            Purpose::PrintAll => 'A',
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub depth: usize,
    pub size: usize,
    pub width: usize,
    pub lines: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    Depth,
    Size,
    Width,
    Lines,
}

impl Parameter {
    pub const ALL: [Parameter; 4] = [
        Parameter::Depth,
        Parameter::Size,
        Parameter::Width,
        Parameter::Lines,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Parameter::Depth => "depth",
            Parameter::Size => "size",
            Parameter::Width => "width",
            Parameter::Lines => "lines",
        }
    }

    pub fn parse(name: &str) -> Option<Parameter> {
        Parameter::ALL
            .into_iter()
            .find(|parameter| parameter.name() == name)
    }
}

/// Everything that `format`, `format_param` and their kin set.
pub struct Settings {
    formats: [Format; 3],
    /// By purpose, then format, then parameter.
    values: [[[usize; 4]; 4]; 3],
    /// How many I/O actions a question of the declarative debugger shows.
    pub io_actions: usize,
    pub web_browser: Option<String>,
}

impl Default for Settings {
    fn default() -> Settings {
        let mut print_all = [[3, 10, 80, 2]; 4];
        print_all[Format::Verbose as usize][Parameter::Lines as usize] = 5;
        Settings {
            formats: [Format::Flat; 3],
            values: [[[10, 30, 80, 25]; 4], [[3, 10, 80, 25]; 4], print_all],
            io_actions: 20,
            web_browser: None,
        }
    }
}

impl Settings {
    pub fn format(&self, purpose: Purpose) -> Format {
        self.formats[purpose as usize]
    }

    pub fn set_format(&mut self, purposes: &[Purpose], format: Format) {
        for &purpose in purposes {
            self.formats[purpose as usize] = format;
        }
    }

    pub fn value(&self, purpose: Purpose, format: Format, parameter: Parameter) -> usize {
        self.values[purpose as usize][format as usize][parameter as usize]
    }

    pub fn set_value(
        &mut self,
        purposes: &[Purpose],
        formats: &[Format],
        parameter: Parameter,
        value: usize,
    ) {
        for &purpose in purposes {
            for &format in formats {
                self.values[purpose as usize][format as usize][parameter as usize] = value;
            }
        }
    }

    pub fn limits(&self, purpose: Purpose, format: Format) -> Limits {
        let [depth, size, width, lines] = self.values[purpose as usize][format as usize];
        Limits {
            depth: depth.min(MAXIMUM_DEPTH),
            size,
            width,
            lines,
        }
    }
}
