//! What Canvas and Moodle do to a hand-in: the names that they give it, and Moodle's text box.

/// Who uploaded a file, by its path in a course system's zip.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Uploader<'a> {
    pub name: &'a str,
    /// The system's own number for the student.
    pub id: &'a str,
    is_late: bool,
}

impl<'a> Uploader<'a> {
    /// Canvas writes `name_[LATE_]id_number_file`, and Moodle `name_id_assignsubmission_…`.
    pub fn of(path: &'a str) -> Option<Self> {
        let is_number =
            |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        path.rsplit(['/', '\\']).find_map(|segment| {
            let parts: Vec<&str> = segment.split('_').filter(|part| *part != "LATE").collect();
            match parts[..] {
                [name, id, next, _, ..]
                    if is_number(id) && (is_number(next) || next == "assignsubmission") =>
                {
                    Some(Self { name, id, is_late: segment.contains("_LATE_") })
                }
                _ => None,
            }
        })
    }

    /// What the instructor should know of the upload.
    pub fn flags(&self, typed_name: &str) -> Vec<String> {
        let mut flags = Vec::new();
        if !self.could_be(typed_name) {
            flags.push(format!("It was uploaded by “{}”, but has another name in it.", self.name));
        }
        if self.is_late {
            flags.push("Canvas says that it came late.".to_owned());
        }
        flags
    }

    /// Canvas runs a name's words together and drops accents, so one word's beginning is enough.
    fn could_be(&self, typed_name: &str) -> bool {
        let lower_name = self.name.to_lowercase();
        let beginning = |word: &str| {
            word.chars().take_while(char::is_ascii_alphabetic).take(3).collect::<String>()
        };
        let typed = typed_name.to_lowercase();
        let mut beginnings =
            typed.split_whitespace().map(beginning).filter(|start| start.len() > 1).peekable();
        beginnings.peek().is_none() || beginnings.any(|start| lower_name.contains(&start))
    }
}

/// Moodle saves what was typed into its text box as this file.
pub(crate) fn is_online_text(path: &str) -> bool {
    path.ends_with("onlinetext.html")
}

/// The lines of such a file. Its editor escapes every `<` and `&` that was typed.
pub(crate) fn online_text(html: &str) -> String {
    const LINE_ENDS: [&str; 7] = ["br", "/p", "/div", "/li", "/h3", "/h4", "/pre"];
    const ENTITIES: [(&str, &str); 9] = [
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&nbsp;", " "),
        ("&quot;", "\""),
        ("&#39;", "'"),
        ("&epsilon;", "ε"),
        ("&rarr;", "→"),
        ("&rArr;", "⇒"),
        ("&amp;", "&"),
    ];
    let body = html.split_once("</head>").map_or(html, |(_, body)| body);
    let mut text = String::new();
    for piece in body.split('<') {
        let (tag, after) = piece.split_once('>').unwrap_or(("", piece));
        if LINE_ENDS.contains(&tag.split(' ').next().unwrap_or(tag).trim_end_matches('/')) {
            text.push('\n');
        }
        text += after.trim_matches(['\r', '\n']);
    }
    ENTITIES.into_iter().fold(text, |text, (entity, sign)| text.replace(entity, sign))
}
