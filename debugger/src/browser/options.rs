//! The options and commands that set formats, which mdb, the browser and `dd` share.

use super::settings::{Format, Parameter, Purpose, Settings};
use crate::console::options::{Arguments, Flag, UsageError, number};

pub const FORMAT_FLAGS: &[Flag] = &[
    Flag::new('f', "flat", "the flat format"),
    Flag::new('r', "raw-pretty", "the raw_pretty format"),
    Flag::new('v', "verbose", "the verbose format"),
    Flag::new('p', "pretty", "the pretty format"),
];

pub const PURPOSE_FLAGS: &[Flag] = &[
    Flag::new('P', "print", "for `print`"),
    Flag::new('B', "browse", "for `browse`"),
    Flag::new('A', "print-all", "for `print *`"),
];

/// The format that `FORMAT_FLAGS` ask for, if any.
pub fn chosen_format(arguments: &Arguments) -> Option<Format> {
    let letter = arguments.last_of("frvp")?;
    Format::ALL
        .into_iter()
        .find(|format| format.letter() == letter)
}

/// Those of `all` whose option was given, or `default` if none was.
fn selected<T: Copy>(
    arguments: &Arguments,
    all: &[T],
    letter: fn(T) -> char,
    default: &[T],
) -> Vec<T> {
    let given: Vec<T> = all
        .iter()
        .copied()
        .filter(|&item| arguments.has(letter(item)))
        .collect();
    if given.is_empty() {
        default.to_vec()
    } else {
        given
    }
}

impl Settings {
    /// Does `format [PURPOSE_FLAGS] name`. Without a flag it applies to `default`.
    pub fn format_command(
        &mut self,
        arguments: &Arguments,
        default: &[Purpose],
    ) -> Result<(), UsageError> {
        let [name] = arguments.words()[..] else {
            return Err(UsageError);
        };
        let purposes = selected(arguments, &Purpose::ALL, Purpose::letter, default);
        self.set_format(&purposes, Format::parse(name).ok_or(UsageError)?);
        Ok(())
    }

    /// Sets the parameter `name` for the purposes and formats that the options select.
    pub fn parameter_command(
        &mut self,
        arguments: &Arguments,
        default: &[Purpose],
        name: &str,
        value: &str,
    ) -> Result<(), UsageError> {
        let purposes = selected(arguments, &Purpose::ALL, Purpose::letter, default);
        let formats = selected(arguments, &Format::ALL, Format::letter, &Format::ALL);
        self.set_value(
            &purposes,
            &formats,
            Parameter::parse(name).ok_or(UsageError)?,
            number(value)?,
        );
        Ok(())
    }

    /// The table that the `params` command prints.
    pub fn table(&self) -> String {
        let mut text = String::new();
        for (purpose, title) in Purpose::ALL
            .into_iter()
            .zip(["Browser", "Print", "Printall"])
        {
            text += &format!("{title} default format: {}\n", self.format(purpose).name());
            text += &format!("{:30}{:10}{:10}{:10}lines\n", "", "depth", "size", "width");
            for format in Format::ALL {
                let [depth, size, width, lines] =
                    Parameter::ALL.map(|name| self.value(purpose, format, name));
                let row = format!("{title} {}:", format.name());
                text += &format!("{row:33}{depth:<10}{size:<10}{width:<10}{lines}\n");
            }
            text += "\n";
        }
        text
    }
}
