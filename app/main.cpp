#include "app/launch/launch.h"

int main(int argc, char** argv) {
    return regraft::app::launch(argc, argv);
}
