#include "app/window/bars/search_box.h"

#include "app/figure/words.h"
#include "engine/tree/clade_names.h"

#include <QAbstractItemView>
#include <QCompleter>

namespace regraft::app {
namespace {

/// The name of a leaf in its file, and its label if that is another.
std::pair<std::string_view, std::string_view> namesOf(const AnchoredTree& tree, NodeId leaf) {
    const TaxonId taxon = tree.taxonOf[leaf];
    const std::string_view name = tree.linked && tree.linked->leafOf[taxon] != noNode
                                      ? tree.linked->tree.name(tree.linked->leafOf[taxon])
                                      : tree.tree.name(leaf);
    return {name, tree.labels ? tree.label(taxon) : std::string_view()};
}

/// The exact name first, then names that start with the text, then those that hold it.
std::vector<SearchBox::Hit> findNames(const MatchedPair& pair, const QString& text, bool leavesOnly,
                                      const Progress& progress) {
    constexpr std::size_t most = 40;
    std::array<std::vector<SearchBox::Hit>, 3> byRank;
    QSet<QString> seen;
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        for (NodeId edge = 1; edge < tree.size(); ++edge) {
            progress.throwIfCancelled();
            const bool isNew =
                tree.isLeaf(edge) && (side == Side::Left || pair.linking != Linking::None);
            const auto [name, shown] = isNew ? namesOf(pair.trees[side], edge)
                                             : std::pair(std::string_view(), std::string_view());
            const std::string_view inner =
                tree.isLeaf(edge) ? shown : readableCladeName(tree.name(edge));
            for (const std::string_view label :
                 {name, inner, readableCladeName(tree.outerName(edge))}) {
                if (label.empty() || (leavesOnly && label != name))
                    continue;
                const QString spelled = shownName(label);
                const qsizetype at =
                    QString(spelled).replace(u'_', u' ').indexOf(text, 0, Qt::CaseInsensitive);
                auto& hits = byRank[spelled.size() == text.size() ? 0 : at == 0 ? 1 : 2];
                if (at >= 0 && hits.size() < most && !seen.contains(spelled)) {
                    seen.insert(spelled);
                    hits.push_back({spelled, side, edge});
                }
            }
        }
    }
    std::vector<SearchBox::Hit> hits;
    for (auto& ranked : byRank) {
        std::ranges::sort(ranked, {}, &SearchBox::Hit::name);
        hits.insert(hits.end(), ranked.begin(), ranked.end());
    }
    return hits;
}

std::vector<TaxonId> taxaHolding(const MatchedPair& pair, const QString& text,
                                 const Progress& progress) {
    std::vector<TaxonId> taxa;
    for (const TaxonId taxon : pair.trees.left.taxonOf) {
        progress.throwIfCancelled();
        const auto holds = [&](std::string_view name) {
            return shownName(name).replace(u'_', u' ').contains(text, Qt::CaseInsensitive);
        };
        if (taxon != noTaxon &&
            (holds(pair.name(taxon)) || (pair.trees.left.labels && holds(pair.label(taxon)))))
            taxa.push_back(taxon);
    }
    return taxa;
}

} // namespace

SearchBox::SearchBox(const Results& results, Navigator& navigator,
                     std::function<void(const QString&)> take)
    : results_(results), navigator_(navigator), take_(std::move(take)),
      completer_(new QCompleter(&names_, this)) {
    setObjectName("search");
    setAccessibleName(tr("Find a taxon or clade"));
    setPlaceholderText(accessibleName());
    setClearButtonEnabled(true);
    setFixedWidth(fontMetrics().averageCharWidth() * 34);
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->setWidget(this);
    connect(this, &QLineEdit::textEdited, this, [this] { search(false); });
    connect(&results, &Results::analysisChanged, this, [this] {
        if (searched_ && results_.analysis().pair() != searched_.get()) {
            jobs_.cancel();
            searched_.reset();
            hits_.clear();
            clear();
        }
    });
    connect(this, &QLineEdit::returnPressed, this, [this] { search(true); });
    connect(completer_, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) {
                jobs_.cancel();
                if (index.isValid() && index.row() < std::ssize(hits_))
                    show(hits_[index.row()]);
            });
}

void SearchBox::search(bool jump) {
    const QString wanted = text().replace(u'_', u' ').simplified();
    const Analysis& analysis = results_.analysis();
    if (wanted.isEmpty() || !analysis.pair()) {
        jobs_.cancel();
        if (!take_)
            navigator_.setMatches({});
        return completer_->popup()->hide();
    }
    searched_ = analysis.matching->pair;
    jobs_.start(
        [pair = searched_, wanted, leavesOnly = take_ != nullptr](const Progress& progress) {
            return std::pair(findNames(*pair, wanted, leavesOnly, progress),
                             leavesOnly ? std::vector<TaxonId>()
                                        : taxaHolding(*pair, wanted, progress));
        },
        [this, jump](std::pair<std::vector<Hit>, std::vector<TaxonId>> found) {
            hits_ = std::move(found.first);
            if (!take_)
                navigator_.setMatches(std::move(found.second));
            QStringList names;
            for (const Hit& hit : hits_)
                names << hit.name;
            names_.setStringList(names.isEmpty() ? QStringList{tr("Not among the common names")}
                                                 : names);
            if (jump && !hits_.empty())
                show(hits_.front());
            else
                completer_->complete();
        });
}

void SearchBox::show(const Hit& hit) {
    if (take_) {
        completer_->popup()->hide();
        take_(hit.name);
        return clear();
    }
    completer_->popup()->hide();
    setText(hit.name);
    if (results_.analysis().pair() == searched_.get())
        navigator_.showEdge(hit.side, hit.edge);
    if (auto* canvas = window()->findChild<QWidget*>("canvas"))
        canvas->setFocus();
}

} // namespace regraft::app
