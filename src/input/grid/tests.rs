use ::png::{BitDepth, ColorType};

use super::*;

fn read(bytes: &[u8]) -> Result<Grid> {
    picture(bytes.to_vec(), &mut Warnings::new()).map(Option::unwrap)
}

#[test]
fn rows_are_read_in_any_notation() {
    for typed in [
        "1 2 3; 4 5 6",
        "1 2 3;\n4 5 6;\n",
        "[1, 2, 3; 4, 5, 6]",
        "[[1,2,3],[4,5,6]]",
        "1;2;3\n4;5;6",
        "# a ramp\n1\t2\t3\r\n\r\n4\t5\t6.0",
        "\"1\",\"2\",\"3\"\n\"4\",\"5\",\"6\"",
        "| 1 | 2 | 3 |\n|---|---|---|\n| 4 | 5 | 6 |",
        r"1 & 2 & 3 \\ 4 & 5 & 6",
    ] {
        assert_eq!(parse_grid(typed).map(|grid| grid.to_string()), Ok("1 2 3; 4 5 6".into()), "{typed}");
    }
    assert_eq!(parse_grid("1; 2; 3").unwrap().width, 1);
}

#[test]
fn bad_rows_are_named() {
    for (typed, cause) in [
        ("1 2 3; 4 5", "row 2 has 2 pixels, but row 1 has 3"),
        ("1 2; 3 -4", "row 2, column 2"),
        ("#N/A,2\n3,4", "row 1, column 1"),
        ("1 70000", "row 1, column 2"),
        ("1,,3\n4,5,", "row 1: a cell is empty"),
        ("1,000 2,000", "row 1: commas"),
        (" ; ", "empty"),
    ] {
        let error = parse_grid(typed).unwrap_err().to_string();
        assert!(error.contains(cause), "{typed}: {error}");
    }
}

#[test]
fn every_netpbm_form_is_read() {
    for (file, rows, black) in [
        (&b"P1\n# note\n3 2\n101\n0 1 0\n"[..], "1 0 1; 0 1 0", Some(1)),
        (b"P4 3 2\n\xbf\x40", "1 0 1; 0 1 0", Some(1)),
        (b"P2 2 1 9 0 9", "0 9", Some(0)),
        (b"P5 2 1 255\n\n ", "10 32", None),
        (b"P5\r\n2 1\r\n255\r\n\n ", "10 32", None),
        (b"P5 1 2 65535\n\x01\x02\xff\xff", "258; 65535", None),
        (b"P6 1 1 255\n\xff\0\0", "76", None),
    ] {
        let grid = read(file).unwrap();
        assert_eq!((grid.to_string().as_str(), grid.bilevel_black()), (rows, black));
    }
}

#[test]
fn a_damaged_picture_is_refused_with_the_place() {
    for (file, cause) in [
        (&b"P5 3 2 255\nabcd"[..], "ends before row 2, column 2"),
        (b"P4 20 2\nabcd", "ends before row 2, column 9"),
        (b"P2 2 2 255 1 2 3", "ends before row 2, column 2"),
        (b"P2 2 1 9 1 10", "row 1, column 2"),
        (b"P5 3 ", "before the height"),
        (b"P5 0 1 255\n", "width"),
        (b"P4 99999999999999999999999 9\n", "limit of 64 MiB"),
        (b"\xff\xd8\xff\xe0", "JPEG"),
    ] {
        let error = read(file).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_png_file_gives_its_grey_values() {
    for (colour, depth, data, rows, notes) in [
        (ColorType::Grayscale, BitDepth::One, &[0x80][..], "1 0", 0),
        (ColorType::Grayscale, BitDepth::Sixteen, &[1, 2, 3, 4], "258 772", 0),
        (ColorType::Rgb, BitDepth::Eight, &[7, 7, 7, 9, 9, 9], "7 9", 0),
        (ColorType::Rgba, BitDepth::Eight, &[255, 0, 0, 0, 0, 255, 0, 255], "76 150", 2),
        (ColorType::Indexed, BitDepth::Four, &[0x10], "29 255", 1),
    ] {
        let (mut file, mut said) = (Vec::new(), Warnings::new());
        let mut encoder = ::png::Encoder::new(&mut file, 2, 1);
        encoder.set_color(colour);
        encoder.set_depth(depth);
        if colour == ColorType::Indexed {
            encoder.set_palette(vec![255, 255, 255, 0, 0, 255]);
        }
        encoder.write_header().unwrap().write_image_data(data).unwrap();
        let grid = picture(file, &mut said).unwrap().unwrap();
        assert_eq!((grid.to_string().as_str(), said.len()), (rows, notes));
    }
}
