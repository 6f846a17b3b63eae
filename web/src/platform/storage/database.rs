//! The records in IndexedDB. Each is stored as its key, its time and its value.

use cfg_tutor_state::store::{Change, UPLOADS};
use idb::{DatabaseEvent, Factory, KeyRange, ObjectStoreParams, TransactionMode};
use js_sys::{Array, Promise};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::IdbTransaction;

const NAME: &str = "cfg-tutor";
/// A browser refuses to open a database of a later version, and so leaves it as it is.
const VERSION: u32 = 1;
const RECORDS: &str = "records";

pub(super) struct Database(idb::Database);

#[derive(Clone, Copy)]
pub(super) enum Part {
    AllButUploads,
    Uploads,
}

pub(super) fn encoded(change: &Change) -> JsValue {
    let value = change.value.as_deref().map_or(JsValue::NULL, JsValue::from);
    Array::of3(&change.key.as_str().into(), &(change.time as f64).into(), &value).into()
}

pub(super) fn decoded(record: JsValue) -> Option<Change> {
    let parts = Array::is_array(&record).then(|| Array::from(&record))?;
    Some(Change {
        key: parts.get(0).as_string()?,
        time: parts.get(1).as_f64()? as u64,
        value: parts.get(2).as_string().map(Into::into),
    })
}

impl Database {
    pub async fn open() -> Option<Self> {
        let mut request = Factory::new().ok()?.open(NAME, Some(VERSION)).ok()?;
        request.on_upgrade_needed(|event| {
            if let Ok(database) = event.database() {
                let _ = database.create_object_store(RECORDS, ObjectStoreParams::new());
            }
        });
        let mut database = request.await.ok()?;
        // An open connection would hold up a later release, or the clearing of the site's data.
        database.on_version_change(|event| drop(event.database().map(|database| database.close())));
        database.forget_callbacks();
        Some(Self(database))
    }

    pub async fn read(&self, part: Part) -> Option<Vec<Change>> {
        let range = match part {
            Part::AllButUploads => KeyRange::upper_bound(&UPLOADS.into(), Some(true)),
            Part::Uploads => KeyRange::lower_bound(&UPLOADS.into(), Some(false)),
        };
        let transaction = self.0.transaction(&[RECORDS], TransactionMode::ReadOnly).ok()?;
        let request =
            transaction.object_store(RECORDS).ok()?.get_all(Some(range.ok()?.into()), None);
        Some(request.ok()?.await.ok()?.into_iter().filter_map(decoded).collect())
    }

    /// Writes all of the changes, or none.
    pub async fn write(&self, changes: &[Change]) -> Option<()> {
        let transaction = self.0.transaction(&[RECORDS], TransactionMode::ReadWrite).ok()?;
        let records = transaction.object_store(RECORDS).ok()?;
        let write = |change: &Change| {
            let key = JsValue::from(&change.key);
            match change.value {
                Some(_) => records.put(&encoded(change), Some(&key)).is_ok(),
                None => records.delete(key).is_ok(),
            }
        };
        // The crate's own future fails when a transaction reports a second error.
        let transaction = IdbTransaction::from(transaction);
        let outcome = Promise::new(&mut |resolve, reject| {
            transaction.set_oncomplete(Some(&resolve));
            transaction.set_onabort(Some(&reject));
        });
        if !changes.iter().all(write) {
            let _ = transaction.abort();
        }
        JsFuture::from(outcome).await.ok().map(drop)
    }
}
