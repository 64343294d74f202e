#pragma once

#include "engine/base/progress.h"
#include "engine/tree/tree.h"

#include <algorithm>
#include <memory>
#include <typeinfo>
#include <vector>

namespace regraft {

/// The results of the stages of one run, each under the inputs that it was made from.
///
/// A stage is a struct of inputs with `==` and a member `make(progress)`. Since `make` sees nothing
/// but that struct, a choice cannot shape a result and be forgotten when results are reused.
class Stages {
public:
    /// Starts another run, which takes over the results that it asks for.
    Stages next() const {
        Stages following;
        following.earlier_ = made_;
        return following;
    }

    /// The results of this run, and those of the run before for the kinds of stage that this run
    /// did not need. So one result of each kind is kept for a caller who asks for them one by one.
    Stages withUnaskedKinds() const {
        Stages all;
        all.made_ = made_;
        for (const std::shared_ptr<const Entry>& older : earlier_)
            if (std::ranges::none_of(made_, [&kind = *older](const auto& newer) {
                    const Entry& entry = *newer;
                    return typeid(entry) == typeid(kind);
                }))
                all.made_.push_back(older);
        return all;
    }

    /// Frees the earlier run's results that this one has not asked for.
    void forgetEarlier() { earlier_.clear(); }

    /// Calls `inputs.make`, unless this run or the one before has the result of equal inputs.
    template <typename Inputs>
    auto get(const Inputs& inputs, const Progress& progress) {
        using Result = decltype(inputs.make(progress));
        using Wanted = Made<Inputs, Result>;
        for (const std::vector<std::shared_ptr<const Entry>>* run : {&made_, &earlier_})
            for (const std::shared_ptr<const Entry>& entry : *run)
                if (const auto* found = dynamic_cast<const Wanted*>(entry.get());
                    found != nullptr && found->inputs == inputs) {
                    if (run == &earlier_)
                        made_.push_back(entry);
                    return found->result;
                }
        auto result = std::make_shared<const Result>(inputs.make(progress));
        made_.push_back(std::make_shared<const Wanted>(inputs, result));
        return result;
    }

private:
    struct Entry {
        virtual ~Entry() = default;
    };
    template <typename Inputs, typename Result>
    struct Made : Entry {
        Made(Inputs from, std::shared_ptr<const Result> made)
            : inputs(std::move(from)), result(std::move(made)) {}
        Inputs inputs;
        std::shared_ptr<const Result> result;
    };

    std::vector<std::shared_ptr<const Entry>> made_;
    std::vector<std::shared_ptr<const Entry>> earlier_;
};

/// A tree among the inputs of a stage. Copies of one tree are equal; others are not compared.
struct SameTree {
    Tree tree;

    bool operator==(const SameTree& other) const { return tree.isSameAs(other.tree); }
};

} // namespace regraft
