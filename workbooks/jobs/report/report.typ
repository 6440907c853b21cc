#let report = json("report.json")
#let (accent, grey, rule) = (rgb("1f3a5f"), rgb("555555"), 0.4pt + rgb("d5d9de"))
#let small(body) = text(size: 8.5pt, fill: grey, body)

#set document(title: report.title)
#set text(size: 10pt, lang: "en")
#set page(paper: "a4", margin: (x: 20mm, y: 18mm), footer: context small[
  #report.footer #h(1fr) Page #counter(page).display("1 of 1", both: true)
])
#set block(spacing: 0pt)
#show heading: it => block(
  fill: rgb("e6eaf0"), width: 100%, inset: 4pt, above: 10pt, below: 0pt, sticky: true,
  text(size: 10.5pt, fill: accent, it.body),
)

#let badge(verdict) = if verdict != "" {
  let colours = (pass: ("1b6b34", "dff2e3"), warn: ("7a4b00", "ffe7bf"))
  let (ink, ground) = colours.at(verdict, default: ("ffffff", "b3261e")).map(rgb)
  box(fill: ground, outset: (y: 2.5pt), inset: (x: 3pt), text(size: 8.5pt, fill: ink, strong(verdict)))
  h(4pt)
}

// Upright, and set as text, so that a unit keeps its own spacing.
#let word(body) = math.class("normal", box(text(font: "New Computer Modern", body)))

// What is wider than the page is made smaller; nothing is cut off.
#let fitted(body, room) = {
  let wide = measure(body).width
  if wide > room { box(scale(room / wide * 100%, reflow: true, box(width: wide, body))) } else { box(body) }
}

#let equation(parts, is-result: false) = layout(size => {
  set par(leading: 7pt)
  set text(top-edge: "bounds", bottom-edge: "bounds")
  for (at, part) in parts.enumerate() {
    let body = eval("display(" + part + ")", mode: "math", scope: (word: word))
    if is-result and at == parts.len() - 1 { body = text(fill: accent, stroke: 0.25pt + accent, body) }
    fitted(if at > 0 [$=$ #body] else { body }, size.width)
    [ ]
  }
})

#let ruled(body) = block(width: 100%, inset: 4pt, stroke: (bottom: rule), breakable: false, body)

#let input(entry) = ruled(grid(
  columns: (38%, 26%, 36%), align: horizon, entry.label, equation(entry.lines.first()),
  badge(entry.verdict) + small(entry.remark),
))

#let step(entry) = ruled({
  grid(
    columns: (1fr, 40%), [#strong(entry.label) #h(4pt) #badge(entry.verdict)],
    align(right, small(entry.source)),
  )
  for (at, line) in entry.lines.enumerate() {
    let is-result = at == entry.lines.len() - 1 and entry.table == ()
    block(inset: (left: 14pt, top: 6pt, bottom: 1pt), equation(line, is-result: is-result))
  }
  if entry.table != () {
    set text(size: 8.5pt)
    let cells = table(
      columns: entry.table.first().len(), align: right, inset: 3pt, stroke: (x: none, y: rule),
      ..entry.table.flatten(),
    )
    block(inset: (left: 14pt, top: 6pt), cells)
  }
  if entry.remark != "" { block(inset: (top: 5pt), small(entry.remark)) }
})

#block(below: 8pt, text(size: 17pt, fill: accent, strong(report.title)))
#block(below: 6pt, text(fill: grey, report.subtitle))
#for notice in report.notices { block(below: 5pt, text(size: 9pt, fill: rgb("7a4b00"), emph(notice))) }
#v(4pt)
#for (label, value) in report.title_block {
  ruled(pad(y: 1.5pt, grid(columns: (20%, 80%), text(fill: grey, label), value)))
}
#for (verdict, finding) in report.findings { block(above: 8pt, badge(verdict) + finding) }

#for entry in report.entries {
  if entry.kind == "heading" { heading(entry.label) } else if entry.kind == "input" { input(entry) } else { step(entry) }
}

#if report.figures != () {
  heading[Figures]
  for file in report.figures {
    block(above: 10pt, width: 100%, align(center, image(file, width: 75%, height: 76mm, fit: "contain")))
  }
}
