# Each test is a CMake script, run in a folder of its own.
function(add_script_test name script)
    add_test(NAME ${name} COMMAND ${CMAKE_COMMAND}
        -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR} -DCONFIG=$<CONFIG>
        -DWORK=${CMAKE_CURRENT_BINARY_DIR}/${name} ${ARGN}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/${script})
endfunction()

# What the other project needs in order to be built like this one.
file(CONFIGURE OUTPUT toolchain.cmake @ONLY CONTENT [=[
set(CMAKE_CXX_COMPILER [[@CMAKE_CXX_COMPILER@]] CACHE FILEPATH "")
set(CMAKE_CXX_FLAGS [[@CMAKE_CXX_FLAGS@]] CACHE STRING "")
set(CMAKE_PREFIX_PATH [[@CMAKE_PREFIX_PATH@]] CACHE PATH "")
set(CMAKE_TOOLCHAIN_FILE [[@CMAKE_TOOLCHAIN_FILE@]] CACHE FILEPATH "")
]=])
foreach(way IN ITEMS find_package fetch_content)
    add_script_test(${way}_test ${way}_test.cmake -DGENERATOR=${CMAKE_GENERATOR})
endforeach()

if(REGRAFT_BUILD_CLI)
    add_script_test(cli_man_page_test man_page_test.cmake
        -DPROGRAM=$<TARGET_FILE:regraft-cli>
        -DCOMMANDS=info,compare,plan,concordance,consensus,distances)
endif()
if(REGRAFT_BUILD_WINDOW)
    add_script_test(window_man_page_test man_page_test.cmake -DPROGRAM=$<TARGET_FILE:regraft>)
endif()
if(REGRAFT_BUILD_CLI AND REGRAFT_BUILD_WINDOW AND LINUX)
    add_script_test(install_test install_test.cmake)
endif()
