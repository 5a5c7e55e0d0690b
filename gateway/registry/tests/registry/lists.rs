//! What the operator's lists find, and in what order.

use nrd_registry::accounts::Status;
use nrd_registry::systems::{Description, Proof, Provisioning, SiteRow, Sites};
use nrd_registry::{Actor, Directory, Listing, Role};

use crate::world::*;

async fn provision(world: &World, sites: usize, how: Provisioning<'_>) {
    let rows: String =
        (0..sites).map(|n| format!("FA{n:03},Shop {},{}\n", 999 - n, 300_000_001_000 + n)).collect();
    let rows = SiteRow::table("sites.csv", format!("ods_code,name,asid\n{rows}").as_bytes()).unwrap();
    world
        .provision(Actor::Host, &rows, Provisioning { file: "sites.csv", ..how }, drop, |_| Ok(()))
        .await
        .unwrap();
}

async fn codes(world: &World, which: Sites<'_>, listing: Listing<'_>) -> Vec<String> {
    let page = world.sites_page(&world.root, which, &listing).await.unwrap();
    page.rows.iter().map(|each| each.site.ods_code.to_string()).collect()
}

fn search(search: &str) -> Listing<'_> {
    Listing { search, ..Listing::WHOLE }
}

pub async fn a_site_is_found_by_its_owner_or_supplier_under_their_present_names(world: &World) {
    let maker = world.organisation_with("Mäker", None).await;
    let chain = world.organisation_with("Big Chain", None).await;
    world.bind_site(Actor::Host, &chain, ["FML84", "High Street", "200000000007"]).await.unwrap();
    provision(world, 2, Provisioning { supplier: Some("Mäker"), ..Provisioning::default() }).await;
    assert_eq!(codes(world, Sites::Reachable, search("big ch")).await, ["FML84"]);
    assert_eq!(codes(world, Sites::Reachable, search("MÄKER")).await, ["FA000", "FA001"]);
    assert_eq!(codes(world, Sites::Reachable, search("fa 001")).await, ["FA001"]);
    assert_eq!(codes(world, Sites::Reachable, search("2000-0000-0007")).await, ["FML84"]);
    let by_name = Listing { sort: "name", is_descending: true, ..Listing::WHOLE };
    assert_eq!(codes(world, Sites::Reachable, by_name).await, ["FA000", "FA001", "FML84"]);

    let admin = world.add(&chain, "admin", &[Role::Administrator]).await;
    let described =
        |name: &str| Description { name: name.to_owned(), is_connected: true, ..Description::default() };
    forbidden(world.correct_organisation((&admin).into(), &chain, &described("Ours")).await);
    fails(world.correct_organisation(Actor::Host, &chain, &described("mäker")).await, "Another organisation");
    fails(world.correct_organisation(Actor::Host, &maker, &described("Mäker")).await, "must stay a supplier");
    world.correct_organisation(Actor::Host, &chain, &described("Small Chain")).await.unwrap();
    assert!(codes(world, Sites::Reachable, search("big ch")).await.is_empty());
    assert_eq!(codes(world, Sites::Reachable, search("small ch")).await, ["FML84"]);
    assert_eq!(world.accounts_page(&world.root, &search("small ch")).await.unwrap().rows.len(), 1);
    assert_eq!(world.organisations_like(Actor::Host, "The Smal Chain Ltd").await.unwrap()[0].id, chain);
    assert_eq!(world.organisations_like(Actor::Host, "Shop 999 Ltd").await.unwrap().len(), 1);
    world.correct_organisation(Actor::Host, &chain, &described("St Mary’s")).await.unwrap();
    assert_eq!(codes(world, Sites::Reachable, search("mary's")).await, ["FML84"]);
    assert_eq!(world.accounts_page(&world.root, &search("mary's")).await.unwrap().rows.len(), 1);
}

pub async fn a_list_shows_who_has_yet_to_enrol_and_when_each_was_last_heard_from(world: &World) {
    provision(world, 2, Provisioning::default()).await;
    let code = "FA001".parse().unwrap();
    let issued = world.issue_labelled_credential(&world.root, code, false, " Till 2 ").await.unwrap();
    assert_eq!(codes(world, Sites::YetToEnrol, Listing::WHOLE).await, ["FA000"]);

    let directory = Directory::new(world);
    directory.refresh(world, drop).await.unwrap();
    let token = directory.grant(&issued.client_id, &issued.secret, world.clock.now()).unwrap();
    world.clock.advance(600);
    directory.identify(Proof::Token(&token), world.clock.now()).unwrap();
    directory.store_uses(world).await.unwrap();
    let listed = world.listed_site(&world.root, code).await.unwrap();
    assert_eq!(
        (listed.site.credentials[0].label.as_str(), listed.last_used),
        ("Till 2", Some(world.clock.now()))
    );
}

pub async fn an_account_is_found_by_its_address_or_status(world: &World) {
    let ann = world.add("", "ann", &[]).await;
    world.set_status(Actor::Host, &ann.id, Status::Deactivated).await.unwrap();
    for (wanted, found) in [("ANN@example", "ann"), ("deactivated", "ann"), ("Active", "root")] {
        let page = world.accounts_page(&world.root, &search(wanted)).await.unwrap();
        assert_eq!(page.rows.iter().map(|each| each.username.as_str()).collect::<Vec<_>>(), [found]);
    }
}

pub async fn an_upload_is_one_row_of_the_log_which_any_of_its_sites_finds(world: &World) {
    provision(world, 700, Provisioning::default()).await;
    let always = Default::default()..world.clock.now().plus(1);
    for wanted in ["provisioned", "fa650"] {
        let rows = world.log_page(&world.root, always.clone(), &search(wanted)).await.unwrap().rows;
        assert_eq!(
            rows.iter().map(|act| act.subject.as_str()).collect::<Vec<_>>(),
            ["700 sites from sites.csv"]
        );
        let (_, sites) = world.upload(&world.root, &rows[0].id).await.unwrap();
        assert_eq!((sites.len(), &sites[650]), (700, &["FA650".to_owned(), "300000001650".to_owned()]));
    }
}
