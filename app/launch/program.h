#pragma once

namespace regraft::app {

/// All of `regraft`; returns its exit status.
int launch(int argc, char** argv);

} // namespace regraft::app
