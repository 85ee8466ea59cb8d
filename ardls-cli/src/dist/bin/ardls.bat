@echo off
rem Starts ARDLS, on a bundle's own Java runtime or else on that of JAVA_HOME or the PATH. JAVA_OPTS adds options to it.
setlocal DisableDelayedExpansion

rem Java loses the letters that the system's code page lacks. So it gets short names of folders, and its arguments in a variable.
for %%I in ("%~dp0..") do set "ARDLS_HOME=%%~fI"
for %%I in ("%ARDLS_HOME%") do if exist "%%~fsI" set "ARDLS_HOME=%%~fsI"
if defined TMP for %%I in ("%TMP%") do if exist "%%~fsI" set "TMP=%%~fsI"
set ARDLS_COMMAND_LINE=%*

set "ARDLS_JAVA=%ARDLS_HOME%\runtime\bin\java.exe"
if exist "%ARDLS_JAVA%" goto bundle
set "ARDLS_JAVA=java.exe"
if defined JAVA_HOME set "ARDLS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%ARDLS_JAVA%" goto run
if defined JAVA_HOME goto missing
where /q java.exe && goto run

:missing
echo error: Java was not found; install Java 17 or later, and put it on the PATH or set JAVA_HOME 1>&2
exit /b 3

:bundle
rem Java neither starts from a folder that the code page cannot spell, nor loads libraries from one. A copy that works in UTF-8 does.
set "ARDLS_USUAL=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789\:._~- "
set ARDLS_UNUSUAL=
for /f "eol=: delims=%ARDLS_USUAL%" %%L in ("%~dp0") do if not "%%L"=="" set ARDLS_UNUSUAL=home
for /f "eol=: delims=%ARDLS_USUAL%" %%L in ("%TMP%") do if not "%%L"=="" set ARDLS_UNUSUAL=temporary
if not defined ARDLS_UNUSUAL goto archive
if "%ARDLS_UNUSUAL%"=="temporary" goto utf8
"%ARDLS_JAVA%" -Xinternalversion >nul 2>nul <nul
if "%ERRORLEVEL%"=="0" goto archive

:utf8
"%ARDLS_HOME%\runtime\bin\java-utf8.exe" -Xinternalversion >nul 2>nul <nul
if "%ERRORLEVEL%"=="0" set "ARDLS_JAVA=%ARDLS_HOME%\runtime\bin\java-utf8.exe"

:archive
rem An archive of ready-parsed classes (CDS) shortens every start. It is tried once, if the folder can be written.
set "ARDLS_CLASSES=%ARDLS_HOME%\runtime\bin\server\classes"
if exist "%ARDLS_CLASSES%.tried" goto run
copy /y nul "%ARDLS_CLASSES%.tried" >nul 2>nul
if not exist "%ARDLS_CLASSES%.tried" goto run
"%ARDLS_JAVA%" -Xshare:dump "-XX:SharedArchiveFile=%ARDLS_CLASSES%.new" >nul 2>nul <nul
if "%ERRORLEVEL%"=="0" move /y "%ARDLS_CLASSES%.new" "%ARDLS_CLASSES%.jsa" >nul 2>nul

:run
set "ARDLS_JARS=%ARDLS_HOME%\lib\*"
set "ARDLS_OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData --enable-native-access=ALL-UNNAMED"
if "%~1"=="serve" set "ARDLS_JARS=%ARDLS_JARS%;%ARDLS_HOME%\lib\workbench\*"
if not "%~1"=="serve" set "ARDLS_OPTIONS=%ARDLS_OPTIONS% -XX:CompileThresholdScaling=4"
set "ARDLS_NLOPT=-Dardls.nlopt.absent="
if not exist "%ARDLS_HOME%\plugins\ardls-optimizer-nlopt-*.jar" set "ARDLS_NLOPT=%ARDLS_NLOPT%it is not built for Windows"
"%ARDLS_JAVA%" %ARDLS_OPTIONS% %JAVA_OPTS% "%ARDLS_NLOPT%" "-Dardls.plugins=%ARDLS_HOME%\plugins" -cp "%ARDLS_JARS%" org.ardls.cli.Main
set ARDLS_CODE=%ERRORLEVEL%
if not "%ARDLS_CODE%"=="1" if not "%ARDLS_CODE%"=="2" exit /b %ARDLS_CODE%

rem A Java that cannot start exits 1 or 2 as well, which here mean a failed check and bad input.
"%ARDLS_JAVA%" %ARDLS_OPTIONS% %JAVA_OPTS% -cp "%ARDLS_JARS%" --dry-run org.ardls.cli.Main >nul 2>nul <nul
if "%ERRORLEVEL%"=="0" exit /b %ARDLS_CODE%
echo error: Java cannot start. It must be 17 or later, with valid JAVA_OPTS. If this folder's path has letters of another script than your system's, move it to one such as C:\ARDLS 1>&2
exit /b 3
