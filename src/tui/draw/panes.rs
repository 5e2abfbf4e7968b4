//! A step's panes, each in its slot, with tabs where they share one.

use ratatui::layout::Rect;

use super::Painter;
use crate::picture::Spot;
use crate::scene::{Content, Pane, Place, Text, ToText, Tone, text};
use crate::tui::layout::{self, Slot};
use crate::tui::player::{Player, Regions};

/// The panes are arranged for the `usual` area, of which this step's narration may have taken some rows.
pub fn draw(painter: &mut Painter, usual: Rect, area: Rect, player: &mut Player) {
    let mut panes = player.timeline.state().panes();
    let survey = player.surveys.current(&player.timeline, &panes, usual, painter.has_colour());
    painter.palette = survey.palette.clone();
    let places: Vec<Place> = panes.iter().map(|pane| pane.place).collect();
    let shared = Vec::from_iter((0..panes.len()).filter(|&pane| panes[pane].run.is_none()));
    let mut slots = match shared.len() < panes.len() && shared.iter().any(|&pane| panes[pane].active) {
        true => vec![Slot::filling(area, shared)],
        false => layout::squeezed(survey.slots(usual, painter.has_colour()), area),
    };
    // Side by side, the panes on show are not the same at every step.
    player.focus = player.focus.filter(|pane| slots.iter().any(|slot| slot.panes.contains(pane)));
    let is_main = |pane: &usize| places[*pane] == Place::Main;
    let front_of = |slot: &Slot| {
        let tabs = || slot.panes.iter().copied();
        // The other half shows its pane of the same name.
        let chosen = player.focus.and_then(|focus| {
            tabs().find(|&pane| {
                pane == focus
                    || panes[pane].run != panes[focus].run && panes[pane].title == panes[focus].title
            })
        });
        // On a screen with one slot, the picture says more than the tables beside it.
        let active = tabs().find(|&pane| {
            panes[pane].active
                && !(matches!(panes[pane].place, Place::Side) && tabs().any(|pane| is_main(&pane)))
        });
        chosen.or(active).or(tabs().find(is_main)).unwrap_or(slot.panes[0])
    };
    // The cost page comes last wherever it stands, so that it is always one key away.
    let mut order: Vec<usize> = slots.iter().flat_map(|slot| slot.panes.clone()).collect();
    order.sort_by_key(|&pane| matches!(panes[pane].content, Content::Costs(_)));
    let mut regions = Regions {
        order,
        main: slots.iter().find(|slot| slot.panes.iter().any(is_main)).map_or(0, front_of),
        timeline: player.regions.timeline,
        ..Regions::default()
    };
    if player.is_enlarged {
        slots = vec![Slot::filling(area, regions.order.clone())];
    }
    let fronts: Vec<usize> = if player.is_enlarged {
        vec![player.focus.unwrap_or(regions.main)]
    } else {
        slots.iter().map(front_of).collect()
    };

    if player.is_enlarged {
        panes[fronts[0]].enlarge();
    }
    if player.quiz.as_ref().is_some_and(|quiz| quiz.practice.is_hiding()) {
        panes.iter_mut().for_each(Pane::conceal);
    }
    for (slot, &front) in slots.iter().zip(&fronts) {
        let inside = painter.frame(slot.area, player.focus == Some(front));
        regions.tabs.extend(draw_tabs(
            painter,
            Rect { y: slot.area.y, height: 1, ..inside },
            &panes,
            slot,
            front,
        ));
        regions.panes.push((slot.area, front));
        // While the algorithm's listing is out of sight, its current line stands under the main pane.
        let is_listing = |pane: &usize| matches!(panes[*pane].content, Content::Listing(_));
        if let Some(line) = current_line(&panes, panes[front].run)
            .filter(|_| !fronts.iter().any(is_listing) && slot.panes.iter().any(is_main))
        {
            let border =
                Rect { y: inside.bottom(), height: 1, width: inside.width.saturating_sub(8), ..inside };
            painter.line(border, &text!(" {} {} ", Text::toned("▸", Tone::Accent), line));
        }
        let scroll = player.scrolls.entry(front).or_default();
        let picture = painter.picture(inside, &panes[front].content, *scroll);
        *scroll = picture.scroll;
        let placed = |spot: &Spot| {
            let (x, y) = (inside.x + spot.columns.start as u16, inside.y + spot.rows.start as u16);
            (
                Rect::new(x, y, spot.columns.len() as u16, spot.rows.len() as u16).intersection(inside),
                spot.place,
            )
        };
        regions.symbols.extend(picture.spots.iter().map(placed));
        if player.focus == Some(front) {
            regions.picked = picture.spots.iter().find(|spot| spot.is_picked).map(|spot| spot.place);
        }
    }
    player.regions = regions;
}

fn current_line(panes: &[Pane], run: Option<usize>) -> Option<&'static str> {
    panes.iter().filter(|pane| pane.run == run).find_map(|pane| match &pane.content {
        Content::Listing(listing) => Some(listing.lines[listing.current?].trim().trim_end_matches(':')),
        _ => None,
    })
}

/// Writes a slot's titles on its border, shortening those behind until they fit. Returns where each went.
fn draw_tabs(
    painter: &mut Painter,
    border: Rect,
    panes: &[Pane],
    slot: &Slot,
    front: usize,
) -> Vec<(Rect, usize)> {
    let titles = |longest: usize| -> Vec<(Text, usize)> {
        let title = |pane: usize| match panes[pane].title {
            title if slot.panes.len() == 1 => Text::toned(title, Tone::Heading),
            title if pane == front => Text::toned(text!("[{}]", title), Tone::Heading),
            title => title.to_text().shortened(longest),
        };
        slot.panes.iter().map(|&pane| (text!(" {}", title(pane)), pane)).collect()
    };
    let fits = |titles: &Vec<(Text, usize)>| {
        titles.iter().map(|(title, _)| title.width()).sum::<usize>() < border.width.into()
    };
    let counted = || {
        let behind = (slot.panes.len() > 1).then(|| text!(" +{}", slot.panes.len() - 1));
        vec![(text!(" {}{}", Text::toned(panes[front].title, Tone::Heading), behind), front)]
    };
    let mut rest = border;
    let mut regions = Vec::new();
    for (title, pane) in (4..=16).rev().map(titles).find(fits).unwrap_or_else(counted) {
        painter.line(rest, &text!("{} ", title));
        let width = rest.width.min(title.width() as u16);
        regions.push((Rect { width, ..rest }, pane));
        rest = Rect { x: rest.x + width, width: rest.width - width, ..rest };
    }
    regions
}
