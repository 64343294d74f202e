#include "app/figure/italics.h"

#include <QSet>

namespace regraft::app {
namespace {

enum class Word { Genus, Epithet, Rank, Joint, Other };

Word kindOf(const QString& word) {
    static const QSet<QString> ranks{"subsp", "ssp", "var", "f",    "pv", "bv",
                                     "cf",    "aff", "nr",  "near", "x",  "×"};
    static const QSet<QString> joints{"+", "–", "most", "mainly", "of", "to", "around"};
    static const QSet<QString> plain{
        "sp",      "spp", "spec",  "nov",   "str",     "strain",    "isolate",      "clone",
        "serovar", "and", "group", "clade", "complex", "bacterium", "archaeon",     "virus",
        "phage",   "cv",  "et",    "other", "taxa",    "genome",    "transcriptome"};
    const QString bare = word.endsWith(u'.') ? word.chopped(1) : word;
    if (ranks.contains(bare))
        return Word::Rank;
    if (joints.contains(word))
        return Word::Joint;
    const auto isSmall = [](QChar c) { return c.isLower() || c == u'-'; };
    if (bare.isEmpty() || plain.contains(bare) ||
        !std::all_of(bare.begin() + 1, bare.end(), isSmall))
        return Word::Other;
    if (bare[0].isUpper())
        return bare.size() >= 3 || (bare.size() == 1 && bare != word) ? Word::Genus : Word::Other;
    return bare[0].isLower() && bare.size() >= 3 ? Word::Epithet : Word::Other;
}

} // namespace

QList<TextRun> runsOfSpeciesName(const QString& label) {
    QList<TextRun> runs;
    bool mayStart = true;
    int epithetsLeft = 0;
    for (qsizetype start = 0, end = 0; start < label.size(); start = end + 1) {
        for (end = start; end < label.size() && !QStringView(u" _|/").contains(label[end]);)
            ++end;
        const Word kind = kindOf(label.sliced(start, end - start));
        const bool italic =
            (kind == Word::Genus && mayStart) || (kind == Word::Epithet && epithetsLeft > 0);
        // "Candidatus" comes before a genus, and a code may.
        mayStart = kind == Word::Joint || (mayStart && !italic) ||
                   label.sliced(start, end - start) == u"Candidatus";
        epithetsLeft = kind == Word::Rank    ? 1
                       : !italic             ? 0
                       : kind == Word::Genus ? 2
                                             : epithetsLeft - 1;
        const QString part = label.mid(start, end + 1 - start);
        if (runs.isEmpty() || runs.back().italic != italic)
            runs << TextRun{{}, italic};
        runs.back().text += part;
    }
    return runs;
}

} // namespace regraft::app
