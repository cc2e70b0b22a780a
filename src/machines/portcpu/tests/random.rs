//! Random programs that load.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

fn commands(signs: &'static str) -> impl Strategy<Value = String> {
    let words: Vec<&str> = signs.split(' ').collect();
    let nested = select(words).prop_map(String::from).prop_recursive(3, 40, 8, |inner| {
        prop_oneof![
            vec(inner.clone(), 1..8).prop_map(|body| body.concat()),
            vec(inner, 0..6).prop_map(|body| format!("[{}-]", body.concat()))
        ]
    });
    vec(nested, 1..14).prop_map(|parts| parts.concat())
}

pub fn brainfuck() -> BoxedStrategy<String> {
    commands("+ + +++ - - > > < >+< . , \n \n").prop_map(|text| format!(">>+{text}")).boxed()
}

pub fn extended() -> BoxedStrategy<String> {
    let consoles = select(
        &["num-console:new-line=2:print-state=+", "byte-console:eof=same", "utf8-console", "ascii-console"][..],
    );
    (consoles, commands("+ + ++ - > > < * / & ^ z 0 c c d $ . , w r t s 4 6 8 2 @ 5 9 %a% %b% \n \n"))
        .prop_map(|(console, text)| {
            format!("'port-name:console:3' 'dev[3]:{console}' 'dev[0]:byte-console:eof=0' 'dev[2]:cem:mm-sz=12:am-sz=5'\n'port-name:win:5' 'dev[win]:std-win:w=2:h=2' #a#+>+<# #b#%a%[-]%a%#\n>{text}")
        })
        .boxed()
}

pub fn assembly() -> BoxedStrategy<String> {
    let items = "PASS TEST SET READ WR WR SWAP TZ INC INC DEC DEC LSH RSH AND BND ZER CUR[0] CUR[1] CUR[1] CUR[1] CUR[2] CUR[3] LDI[3] LDI[70] CWR[2] CWR[2] CWR[4] CWR[4] CWR[3] CWR[5] CWR[6] CWR[1]_READ CWR[2]_WR [4] JZ[b] JNZ[a] \n \n";
    let part = || {
        vec(select(items.split(' ').collect::<Vec<_>>()), 0..16)
            .prop_map(|items| items.join(" ").replace('_', " "))
    };
    (part(), part())
        .prop_map(|(first, second)| format!(".device 0 byte-console:eof=255\nCUR[1] CWR[4] INC INC\na: {first}\nCUR[1] {second} DEC JNZ[a]\nb: CUR[0] WR"))
        .boxed()
}

const PIECES: &[&[u8]] = &[
    &[2, 1],
    &[2, 2],
    &[2, 0],
    &[14, 8, 5, 4],
    &[6, 14, 8, 10, 5, 6, 5],
    &[14, 8, 10, 10, 5],
    &[2, 2, 6, 14, 8, 5, 6, 5, 0x8C, 0x80, 0x80, 0],
];

pub fn binary() -> BoxedStrategy<String> {
    let pieces = select(PIECES);
    let piece = prop_oneof![6 => pieces.prop_map(<[u8]>::to_vec), 6 => vec(0..15_u8, 1..4), 1 => vec(any::<u8>(), 1..2)];
    vec(piece, 0..30).prop_map(|pieces| crate::machine::to_hex(&pieces.concat())).boxed()
}
