//! A sheet as a SCORM 1.2 package, and its answers in the little that such a course system keeps.

use super::packing::pack;
use crate::class::archive::zip_of;
use crate::content::Sheet;
use crate::hand_in::HandIn;
use cfg_tutor_state::progress::fingerprint;

const MAX_SUSPEND_DATA_CHARS: usize = 4_096;
const MAX_MANIFEST_TITLE_CHARS: usize = 200;

fn manifest(sheet: &Sheet) -> String {
    let escape = |sign: char| match sign {
        '<' | '>' | '&' | '"' | '\'' => format!("&#{};", u32::from(sign)),
        '\u{fffe}' | '\u{ffff}' => " ".to_owned(),
        _ if sign.is_control() => " ".to_owned(),
        _ => sign.to_string(),
    };
    let title = if sheet.title.is_empty() { "CFG Tutor" } else { &sheet.title };
    let title: String = title.chars().take(MAX_MANIFEST_TITLE_CHARS).map(escape).collect();
    // A mended package keeps its identifier, so that a course system keeps the students' attempts.
    let identity = sheet.identity();
    let id = u64::from_str_radix(&identity, 16).unwrap_or_else(|_| fingerprint(&identity));
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="cfg-tutor-{id:x}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="sheet" identifierref="page" isvisible="true"><title>{title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
"#
    )
}

/// `page` is the sheet as one HTML file.
pub async fn package(sheet: &Sheet, page: String) -> std::io::Result<Vec<u8>> {
    zip_of([("imsmanifest.xml".to_owned(), manifest(sheet)), ("index.html".to_owned(), page)]).await
}

/// The answers that fit, packed, and the ids of those that do not. The longest are left out first.
pub fn state(sheet: &Sheet, hand_in: &HandIn) -> (String, Vec<String>) {
    let (mut kept, mut left_out) = (hand_in.clone(), Vec::new());
    loop {
        let packed = pack(&kept.text(sheet));
        let longest =
            kept.answers.iter().max_by_key(|(_, answer)| answer.len()).map(|(id, _)| id.clone());
        match longest {
            _ if packed.len() <= MAX_SUSPEND_DATA_CHARS => return (packed, left_out),
            None => return (String::new(), left_out),
            Some(id) => {
                kept.answers.remove(&id);
                left_out.push(id);
            }
        }
    }
}
