# The readers are compiled once more here, instrumented for coverage.
file(GLOB_RECURSE reader_sources CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/engine/base/*.cpp
    ${PROJECT_SOURCE_DIR}/engine/io/*.cpp
    ${PROJECT_SOURCE_DIR}/engine/traits/*.cpp
    ${PROJECT_SOURCE_DIR}/engine/tree/*.cpp)
add_library(regraft_fuzzed STATIC ${reader_sources}
    ../support/file_forms.cpp
    checks.cpp)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(pugixml REQUIRED)
find_package(LibArchive REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json REQUIRED)
target_include_directories(regraft_fuzzed PUBLIC ${PROJECT_SOURCE_DIR}
    ${UTF8PROC_INCLUDE_DIR} ${UCHARDET_INCLUDE_DIR})
target_link_libraries(regraft_fuzzed
    PUBLIC Threads::Threads ZLIB::ZLIB pugixml::pugixml ${UTF8PROC_LIBRARY} ${UCHARDET_LIBRARY}
           LibArchive::LibArchive Iconv::Iconv nlohmann_json::nlohmann_json)
target_compile_definitions(regraft_fuzzed PUBLIC _GLIBCXX_ASSERTIONS)
target_compile_options(regraft_fuzzed
    PUBLIC -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
target_link_options(regraft_fuzzed PUBLIC -fsanitize=fuzzer,address,undefined)

target_precompile_headers(regraft_fuzzed PRIVATE
    <algorithm> <array> <atomic> <cmath> <filesystem> <functional> <map> <memory> <optional> <span>
    <string> <vector>)

set(REGRAFT_FUZZ_SECONDS 600 CACHE STRING "How long the target run_fuzzers lets each one run")
add_custom_target(fuzzers)
add_custom_target(run_fuzzers)
foreach(reader IN ITEMS newick nexus phyloxml nexml tnt json exact_newick table archive
                        encoding)
    add_executable(${reader}_fuzzer ${reader}_fuzzer.cpp)
    target_link_libraries(${reader}_fuzzer PRIVATE regraft_fuzzed)
    add_dependencies(fuzzers ${reader}_fuzzer)
    add_custom_target(run_${reader}_fuzzer
        COMMAND ${CMAKE_COMMAND} -E make_directory found/${reader}
        COMMAND ${reader}_fuzzer found/${reader} ${CMAKE_CURRENT_SOURCE_DIR}/seeds/${reader}
            -dict=${CMAKE_CURRENT_SOURCE_DIR}/tokens.dict -max_total_time=${REGRAFT_FUZZ_SECONDS}
            -max_len=2048 -verbosity=0 -print_final_stats=1)
    add_dependencies(run_fuzzers run_${reader}_fuzzer)
endforeach()
