#include "app/launch/program.h"

int main(int argc, char** argv) {
    return regraft::app::launch(argc, argv);
}
