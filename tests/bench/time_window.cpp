// Usage: time_window LEFT RIGHT [FLAGS OF regraft]
// Works the real window at 1280x720, and prints a name and a figure on each line. Times are in ms.

#include "app/launch/launch.h"
#include "app/window/canvas.h"
#include "app/window/desktop.h"
#include "tests/bench/measure.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include <iostream>

using namespace regraft;
using namespace regraft::app;
using namespace regraft::testing;

namespace {

void report(const char* name, double value) {
    std::cout << name << '\t' << value << std::endl;
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

class Trial {
public:
    explicit Trial(Desktop& desktop)
        : window_(desktop.window()), workspace_(desktop.workspace()), player_(workspace_.player),
          canvas_(*window_.findChild<Canvas*>("canvas")) {
        ticks_.start(1); // Wakes the loop, so that conditions are looked at.
    }

    void run(const Arguments& arguments) {
        const auto open = [&] {
            openArguments(arguments, workspace_);
            until([&] { return workspace_.results.hasComparison() && canvas_.isVisible(); });
            canvas_.repaint();
        };
        report("first-picture", millisecondsOf(open));
        report("plan-after-that",
               millisecondsOf([&] { until([&] { return !workspace_.isBusy(); }); }));
        report("every-taxon", millisecondsOf([&] {
                   workspace_.navigator.showEveryTaxon(true);
                   until([&] { return !workspace_.isBusy(); });
                   canvas_.repaint();
               }));
        timeZoomingAndPanning();
        if (player_.stepCount() > 0)
            timePlaying();
        report("longest-hold", longestHold_);
        report("peak-MiB", peakMebibytes());
        timeCancelling();
    }

private:
    /// Times each turn of the event loop, painting included.
    void until(const std::function<bool()>& done) {
        while (!done()) {
            const double turn = millisecondsOf(
                [] { QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents); });
            longestHold_ = std::max(longestHold_, turn);
        }
    }

    double frame() {
        return millisecondsOf([&] { canvas_.repaint(); });
    }

    void timeZoomingAndPanning() {
        Viewport& viewport = workspace_.viewport;
        std::vector<double> zooming;
        std::vector<double> panning;
        // From the whole tree down to thirty rows, with a pan at each size.
        constexpr int sizes = 40;
        const double factor = std::pow(viewport.rows() / 30, 1.0 / sizes);
        for (int size = 0; size <= sizes; ++size) {
            std::vector<double> here{frame(), frame(), frame()};
            zooming.push_back(median(here));
            for (double& time : here) {
                viewport.panBy(size % 2 == 0 ? 0.1 : -0.1);
                time = frame();
            }
            panning.push_back(median(here));
            viewport.zoom(factor, 0.4);
        }
        report("zoom-frame", median(zooming));
        report("zoom-frame-worst-size", std::ranges::max(zooming));
        report("pan-frame", median(panning));
        report("pan-frame-worst-size", std::ranges::max(panning));
    }

    void timePlaying() {
        std::vector<double> jumps;
        for (const std::size_t fifth : {4, 1, 5, 2, 3})
            jumps.push_back(millisecondsOf([&] {
                player_.jumpTo(std::max<std::size_t>(player_.stepCount() * fifth / 5, 1));
                until([&] { return player_.isAtRest(); });
                canvas_.repaint();
            }));
        report("jump", median(jumps));

        for (const bool following : {true, false}) {
            std::vector<double> frames;
            player_.setFollowing(following);
            if (!following)
                workspace_.viewport.setBand({});
            const auto watching = QObject::connect(&player_, &Player::phaseChanged,
                                                   [&] { frames.push_back(frame()); });
            const std::size_t last = std::min(player_.step() + 2, player_.stepCount());
            player_.play();
            until([&] { return player_.step() > last || !player_.isPlaying(); });
            player_.pause();
            QObject::disconnect(watching);
            report(following ? "play-frame" : "play-frame-whole-tree", median(frames));
        }
    }

    /// The window answers at once; this is how long its worker takes to be free for the next job.
    void timeCancelling() {
        double longest = 0;
        for (const int delay : {50, 200, 400, 600, 800}) {
            workspace_.document.change({}, [](State& state) { state.swapSides(); });
            const QDeadlineTimer waiting(delay);
            until([&] { return waiting.hasExpired(); });
            if (!workspace_.results.isAnalysing())
                break;
            longest = std::max(longest, millisecondsOf([&] {
                                   workspace_.results.cancel();
                                   workspace_.document.history().undo();
                                   until([&] { return workspace_.results.isCurrent(); });
                               }));
        }
        report("cancel", longest);
    }

    MainWindow& window_;
    Workspace& workspace_;
    Player& player_;
    Canvas& canvas_;
    QTimer ticks_;
    double longestHold_ = 0;
};

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QTemporaryDir folder;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());
    Desktop desktop(folder.path());
    desktop.window().resize(1280, 720);
    Trial(desktop).run(parseArguments({argv + 1, argv + argc}));
}
