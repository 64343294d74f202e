#pragma once

#include "tests/support/file_forms.h"

namespace regraft::testing {

/// An .xlsx file with a sheet of notes, and then one of these rows.
inline std::string workbook(const std::string& rows, const std::string& after = {},
                            const std::string& dateSystem = {}) {
    const std::string space = R"( xmlns:x="s" xmlns:r="r")";
    const auto sheet = [&](const std::string& data, const std::string& rest) {
        return "<x:worksheet" + space + "><x:sheetData>" + data + "</x:sheetData>" + rest +
               "</x:worksheet>";
    };
    return zipped(
        {{"[Content_Types].xml", "<Types/>"},
         {"xl/workbook.xml",
          "<workbook" + space + '>' + dateSystem +
              R"(<sheets><sheet name="Read me" r:id="a"/><sheet name="a > b" r:id="b"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="a" Target="one.xml"/><Relationship Id="b" Target="/xl/two.xml"/></Relationships>)"},
         {"xl/sharedStrings.xml",
          R"(<sst><si><t>taxon</t></si><si><r><t xml:space="preserve">Canis</t></r><r><t> </t></r><r><t>lupus</t></r><rPh><t>x</t></rPh></si><si/><si><t>R&amp;D</t></si></sst>)"},
         {"xl/styles.xml",
          R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/><numFmt numFmtId="166" formatCode="000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="31"/><xf numFmtId="9"/><xf numFmtId="166"/></cellXfs></styleSheet>)"},
         {"xl/one.xml",
          sheet(R"(<x:row><x:c t="inlineStr"><x:is><x:t>About</x:t></x:is></x:c></x:row>)", "")},
         {"xl/two.xml", sheet(rows, after)}});
}

/// With text in several runs, a date, a formula, a merged cell and gaps.
inline std::string sampleWorkbook() {
    const auto text = [](const std::string& at, const std::string& value) {
        return "<x:c r=\"" + at + R"(" t="inlineStr"><x:is><x:t>)" + value + "</x:t></x:is></x:c>";
    };
    const std::string rows =
        R"(<x:row r="2"><x:c r="B2" t="s"><x:v>0</x:v></x:c>)" + text("C2", "lab") +
        text("D2", "seen") + text("AA2", "n") +
        R"(</x:row><x:row r="3"/><x:row r="4"><x:c r="B4" t="s"><x:v>1</x:v></x:c>)"
        R"(<x:c t="s"><x:v>3</x:v></x:c><x:c s="1"><x:v>45351</x:v></x:c><x:c r="AA4" s="2"><x:v>3.1400000000000001</x:v></x:c></x:row>)"
        R"(<x:row r="5">)" +
        text("B5", "Vulpes") + R"(<x:c r="AA5" t="b"><x:f>1=1</x:f><x:v>1</x:v></x:c></x:row>)";
    return workbook(rows, R"(<x:mergeCells><x:mergeCell ref="C4:C5"/></x:mergeCells>)");
}

} // namespace regraft::testing
