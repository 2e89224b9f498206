//! The options of a command, in the style of `getopt_long`.

use std::str::FromStr;

/// One option that a command accepts.
#[derive(Clone, Copy)]
pub struct Flag {
    pub letter: char,
    pub long: &'static str,
    /// The name of its value, if it takes one.
    pub value: Option<&'static str>,
    pub help: &'static str,
}

impl Flag {
    pub const fn new(letter: char, long: &'static str, help: &'static str) -> Flag {
        Flag {
            letter,
            long,
            value: None,
            help,
        }
    }

    pub const fn with_value(
        letter: char,
        long: &'static str,
        value: &'static str,
        help: &'static str,
    ) -> Flag {
        Flag {
            letter,
            long,
            value: Some(value),
            help,
        }
    }
}

/// A command's words, sorted into options and the rest.
#[derive(Default)]
pub struct Arguments {
    options: Vec<(char, String)>,
    words: Vec<String>,
}

/// The words of a command have none of its forms.
#[derive(Debug)]
pub struct UsageError;

impl Arguments {
    /// Options come before other words. A command without any flags takes `-x` as a word.
    /// A long option may be cut to any start that no other has.
    pub fn parse(flags: &[&[Flag]], words: &[String]) -> Result<Arguments, String> {
        let all = || flags.iter().copied().flatten();
        let mut arguments = Arguments::default();
        let mut rest = words.iter().peekable();
        let is_option =
            |word: &&String| !flags.is_empty() && word.len() > 1 && word.starts_with('-');
        while let Some(word) = rest.next_if(is_option).filter(|word| *word != "--") {
            if let Some(long) = word.strip_prefix("--") {
                let (name, value) = long
                    .split_once('=')
                    .map_or((long, None), |(name, value)| (name, Some(value)));
                let mut longer = all().filter(|flag| flag.long.starts_with(name));
                let flag = all()
                    .find(|flag| flag.long == name)
                    .or_else(|| longer.next().filter(|_| longer.next().is_none()))
                    .ok_or_else(|| unrecognized(name))?;
                arguments.add(flag, value, &mut rest)?;
                continue;
            }
            let mut letters = word[1..].chars();
            while let Some(letter) = letters.next() {
                let flag = all()
                    .find(|flag| flag.letter == letter)
                    .ok_or_else(|| unrecognized(letter))?;
                let attached =
                    Some(letters.as_str()).filter(|text| flag.value.is_some() && !text.is_empty());
                arguments.add(flag, attached, &mut rest)?;
                if attached.is_some() {
                    break;
                }
            }
        }
        arguments.words = rest.cloned().collect();
        Ok(arguments)
    }

    fn add<'w>(
        &mut self,
        flag: &Flag,
        attached: Option<&str>,
        rest: &mut impl Iterator<Item = &'w String>,
    ) -> Result<(), String> {
        let value = match (flag.value, attached) {
            (None, None) => String::new(),
            (None, Some(_)) => {
                return Err(format!("option `{}' does not take an argument", flag.long));
            }
            (Some(_), Some(value)) => value.to_owned(),
            (Some(_), None) => rest
                .next()
                .ok_or(format!("option `{}' requires an argument", flag.long))?
                .clone(),
        };
        self.options.push((flag.letter, value));
        Ok(())
    }

    /// The words after the options, ready for a slice pattern.
    pub fn words(&self) -> Vec<&str> {
        self.words.iter().map(String::as_str).collect()
    }

    pub fn has(&self, letter: char) -> bool {
        self.value(letter).is_some()
    }

    /// Which of these options was given last, where they override each other.
    pub fn last_of(&self, letters: &str) -> Option<char> {
        self.options
            .iter()
            .rev()
            .map(|&(letter, _)| letter)
            .find(|&letter| letters.contains(letter))
    }

    pub fn values(&self, letter: char) -> impl Iterator<Item = &str> {
        self.options
            .iter()
            .filter(move |option| option.0 == letter)
            .map(|(_, value)| value.as_str())
    }

    pub fn value(&self, letter: char) -> Option<&str> {
        self.values(letter).last()
    }

    pub fn number<N: FromStr>(&self, letter: char) -> Result<Option<N>, UsageError> {
        self.value(letter).map(number).transpose()
    }

    /// For a command that takes no words.
    pub fn expect_none(&self) -> Result<(), UsageError> {
        if self.words.is_empty() {
            Ok(())
        } else {
            Err(UsageError)
        }
    }

    /// For a command that takes at most one word, a number.
    pub fn optional_number<N: FromStr>(&self) -> Result<Option<N>, UsageError> {
        match self.words.as_slice() {
            [] => Ok(None),
            [word] => number(word).map(Some),
            _ => Err(UsageError),
        }
    }
}

pub fn number<N: FromStr>(word: &str) -> Result<N, UsageError> {
    word.parse().map_err(|_| UsageError)
}

fn unrecognized(option: impl std::fmt::Display) -> String {
    format!("unrecognized option: `{option}'")
}

#[cfg(test)]
mod tests {
    use super::*;

    const FLAGS: &[Flag] = &[
        Flag::new('a', "all", ""),
        Flag::with_value('m', "max", "N", ""),
    ];

    fn parse(line: &str) -> Result<Arguments, String> {
        Arguments::parse(
            &[FLAGS],
            &line.split(' ').map(String::from).collect::<Vec<_>>(),
        )
    }

    #[test]
    fn reads_clustered_and_long_options() {
        let arguments = parse("-am1 --max=2 -m 3 X -a").unwrap();
        assert!(arguments.has('a'));
        assert_eq!(arguments.values('m').collect::<Vec<_>>(), ["1", "2", "3"]);
        assert_eq!(arguments.words(), ["X", "-a"]);
    }

    #[test]
    fn names_a_wrong_option() {
        assert_eq!(
            parse("--most").err().unwrap(),
            "unrecognized option: `most'"
        );
        assert_eq!(
            parse("-m").err().unwrap(),
            "option `max' requires an argument"
        );
    }
}
