find_package(cxxopts REQUIRED)
find_path(RAPIDJSON_INCLUDE_DIR rapidjson/writer.h REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(regraft-cli ${sources} ../huge_pages.cpp)
target_include_directories(regraft-cli SYSTEM PRIVATE ${RAPIDJSON_INCLUDE_DIR})
target_compile_definitions(regraft-cli PRIVATE CXXOPTS_NO_REGEX REGRAFT_VERSION="${PROJECT_VERSION}")
target_link_libraries(regraft-cli PRIVATE Regraft::engine cxxopts::cxxopts)
target_precompile_headers(regraft-cli PRIVATE <algorithm> <cmath> <filesystem> <functional> <map>)
