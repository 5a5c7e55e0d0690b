//! Made-up users.

use std::fmt::Write;

use quick_xml::escape::escape;

#[derive(Debug, Clone)]
pub struct Person {
    pub id: String,
    pub name: String,
    pub profiles: Vec<Profile>,
    pub selected: Option<String>,
    pub training: bool,
}

#[derive(Debug, Clone)]
pub struct Profile {
    pub id: String,
    pub organisation: String,
    pub job_role: String,
    pub added_activities: Vec<String>,
    pub areas_of_work: Vec<String>,
}

impl Profile {
    /// `added` is activity codes with spaces between.
    pub fn new(id: &str, job_role: &str, organisation: &str, added: &str) -> Self {
        Self {
            id: id.to_owned(),
            organisation: organisation.to_owned(),
            job_role: format!("S8000:G8000:{job_role}"),
            added_activities: added.split_whitespace().map(str::to_owned).collect(),
            areas_of_work: Vec::new(),
        }
    }
}

impl Person {
    /// User `555000000` and three digits, with one profile, selected, whose ID starts `055500000`.
    pub fn new(number: u32, name: &str, job_role: &str, organisation: &str, added: &str) -> Self {
        let profile = Profile::new(&format!("0555{number:08}"), job_role, organisation, added);
        Self {
            id: format!("555{number:09}"),
            name: name.to_owned(),
            selected: Some(profile.id.clone()),
            profiles: vec![profile],
            training: false,
        }
    }

    pub fn pharmacist() -> Self {
        Self::new(1, "Test Pharmacist", "R8003", "FML84", "")
    }

    pub fn student() -> Self {
        Self::new(2, "Test Student", "R8004", "FML84", "")
    }

    pub fn locum() -> Self {
        Self::new(3, "Test Locum", "R8003", "FFFFF", "")
    }

    /// The job role called Pharmacist, which has no baseline.
    pub fn with_nothing_added() -> Self {
        Self::new(4, "Test Newcomer", "R1290", "FML84", "")
    }

    /// As Spine lays them out. `name_attribute` differs between SAML 1.1 and 2.0.
    pub(crate) fn attributes_xml(&self, name_attribute: &str) -> String {
        let mut xml = String::new();
        let mut add = |name: &str, values: &[String]| {
            if !values.is_empty() {
                let values = values
                    .iter()
                    .map(escape)
                    .collect::<Vec<_>>()
                    .join("</saml:AttributeValue><saml:AttributeValue>");
                let _ = write!(
                    xml,
                    "<saml:Attribute {name_attribute}=\"{name}\">\
                     <saml:AttributeValue>{values}</saml:AttributeValue>\
                     </saml:Attribute>"
                );
            }
        };
        let one = std::slice::from_ref;
        add("cn", one(&self.name));
        add("uid", one(&self.id));
        add("ssbSessionRoleUid", self.selected.as_slice());
        add("ssbMode", &[u8::from(self.training).to_string()]);
        for profile in &self.profiles {
            add("nhsIdCode", one(&profile.organisation));
            add("nhsBusinessFunctionsCodes", &profile.added_activities);
            add("uniqueIdentifier", one(&profile.id));
            add("nhsAreaOfWorkCodes", &profile.areas_of_work);
            add("nhsJobRoleCode", one(&profile.job_role));
        }
        xml
    }
}
