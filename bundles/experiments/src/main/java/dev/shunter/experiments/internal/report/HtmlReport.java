package dev.shunter.experiments.internal.report;

import java.util.Map;

/** One page that needs no script and no other file. */
public final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>Shunter: the paper's evaluation</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff;
        max-width: 1120px; margin: 2em auto; padding: 0 1em; }
      h2 { font-size: 1.2em; margin: 2.2em 0 .3em; }
      p, li { max-width: 54em; }
      li { margin: .3em 0; }
      a { color: #1f5fa8; }
      nav a { margin-right: .8em; white-space: nowrap; }
      summary { cursor: pointer; color: #1f5fa8; }
      .wide { overflow-x: auto; }
      table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
      th, td { padding: 2px 10px; text-align: right; white-space: nowrap; }
      th[scope=row], th[rowspan] { text-align: left; }
      th[scope=row] { font-weight: normal; }
      th[colspan] { text-align: center; }
      thead { border-bottom: 1px solid #1c2430; }
      tbody tr:nth-child(odd) { background: #f2f5f9; }
      .first { border-left: 1px solid #c5ccd6; }
      .paper { color: #a3480b; }
      svg { font-size: 13px; fill: #1c2430; }
      .title { font-weight: 600; }
      .tick { fill: #566070; font-size: 11px; }
      .middle { text-anchor: middle; }
      .end { text-anchor: end; }
      .stripe { fill: #f2f5f9; }
      .grid { stroke: #d5dbe3; }
      .bar { fill: #3b7cc4; background: #3b7cc4; }
      .line { fill: none; stroke: #3b7cc4; stroke-width: 2; }
      .mark { stroke: #d9600f; stroke-width: 2.5; background: #d9600f; }
      .scratch { fill: #d9600f; background: #d9600f; }
      .key { font-size: 13px; color: #566070; margin: .3em 0; max-width: none; }
      .swatch { display: inline-block; width: 11px; height: 11px; margin-left: .6em; }
      .swatch.mark { width: 3px; }
      </style></head><body>
      <h1>The paper's evaluation, rerun</h1>
      <p>Shunter's results beside those published in <cite>Data Migration on Parallel Disks:
      Algorithms and Evaluation</cite> by Golubchik, Khuller, Kim, Shargorodskaya and Wan.
      """;

  private HtmlReport() {}

  /** Returns the page for some sections, each under the name of its part. */
  public static String of(String method, Map<String, Section> sections) {
    Markup html = new Markup().addMarkup(HEAD).add("%s</p>\n<nav>", method);
    sections.keySet().forEach(name -> html.add("<a href='#%s'>%s</a> ", name, name));
    html.add("</nav>\n");
    if (sections.values().stream().anyMatch(section -> !section.findings().isEmpty())) {
      html.add("<h2>Findings</h2><ul>\n");
      sections.forEach(
          (name, section) ->
              section
                  .findings()
                  .forEach(
                      text -> html.add("<li>%s <a href='#%s'>%s</a></li>\n", text, name, name)));
      html.add("</ul>\n");
    }
    sections.forEach((name, section) -> add(name, section, html));
    return html.add("</body></html>\n").toString();
  }

  private static void add(String name, Section section, Markup html) {
    html.add("<h2 id='%s'>%s</h2>\n<p>%s</p>\n", name, section.title(), section.caption());
    if (section.chart().isPresent()) {
      html.addMarkup(section.chart().get().html(section.title()));
      html.add("<details><summary>The numbers</summary>\n");
      html.addMarkup(section.sheet().html()).add("</details>\n");
    } else {
      html.addMarkup(section.sheet().html());
    }
  }
}
