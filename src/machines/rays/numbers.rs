//! Numbers on rays: digits of any count, units first.

use crate::machine::Value;

/// The number that the symbols spell, or `u64::MAX` if it is more; `None` if they spell none.
#[inline]
pub fn value_of(symbols: impl IntoIterator<Item = char>) -> Option<u64> {
    let (mut value, mut weight, mut count, mut last) = (0_u64, 1_u64, 0_usize, 0);
    for symbol in symbols {
        last = symbol.to_digit(10)?;
        value = value.saturating_add(weight.saturating_mul(last.into()));
        (weight, count) = (weight.saturating_mul(10), count + 1);
    }
    (count == 1 || last != 0).then_some(value)
}

#[inline]
pub fn spell(mut number: u64, symbols: &mut Vec<char>) {
    loop {
        symbols.push(char::from(b'0' + (number % 10) as u8));
        number /= 10;
        if number == 0 {
            return;
        }
    }
}

pub fn reversed(text: &str) -> String {
    text.chars().rev().collect()
}

/// A number's digits in the usual order.
pub fn readable(text: &str) -> Option<String> {
    value_of(text.chars()).map(|_| reversed(text))
}

/// The expressions' `num`.
pub fn num(text: &Value) -> Value {
    let Value::Text(text) = text else { return Value::Null };
    readable(text).and_then(|digits| digits.parse::<u64>().ok()).into()
}

pub fn increment(digits: &mut Vec<char>) {
    let nines = digits.iter().take_while(|&&digit| digit == '9').count();
    digits[..nines].fill('0');
    match digits.get_mut(nines) {
        Some(digit) => *digit = char::from(*digit as u8 + 1),
        None => digits.push('1'),
    }
}

/// 0 stays 0.
pub fn decrement(digits: &mut Vec<char>) {
    let Some(lowest) = digits.iter().position(|&digit| digit != '0') else { return };
    digits[..lowest].fill('9');
    digits[lowest] = char::from(digits[lowest] as u8 - 1);
    if lowest > 0 {
        digits.pop_if(|top| *top == '0');
    }
}

/// SI's `Chr`. No code has more than seven digits, so eight symbols decide.
pub fn character(symbols: impl IntoIterator<Item = char>) -> Option<char> {
    char::from_u32(value_of(symbols.into_iter().take(8))?.try_into().ok()?)
}
